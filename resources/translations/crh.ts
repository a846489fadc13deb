<?xml version='1.0' encoding='utf-8'?>
<TS version="2.1" language="crh">
  <context>
    <name>Tilmach</name>
    <message>
      <source>"-al"</source>
      <translation>nisbet (-iy)</translation>
    </message>
    <message>
      <source>"-er"</source>
      <translation>yapıcı (-cı)</translation>
    </message>
    <message>
      <source>"-ish"</source>
      <translation>beñzerlik (-day / -ımtıl)</translation>
    </message>
    <message>
      <source>"-ly"</source>
      <translation>“-ca”</translation>
    </message>
    <message>
      <source>"-ness"</source>
      <translation>mücerret isim (-lıq)</translation>
    </message>
    <message>
      <source>"I wonder"</source>
      <translation>“aceba”</translation>
    </message>
    <message>
      <source>"acquire"</source>
      <translation>“-lan”</translation>
    </message>
    <message>
      <source>"almost"</source>
      <translation>yaqınlaşuv (-ayaz)</translation>
    </message>
    <message>
      <source>"as far as"</source>
      <translation>sıñır (-ğace)</translation>
    </message>
    <message>
      <source>"as if"</source>
      <translation>beñzetüv (-ğanday)</translation>
    </message>
    <message>
      <source>"as long as"</source>
      <translation>alfiil (-dıqça)</translation>
    </message>
    <message>
      <source>"as soon as"</source>
      <translation>alfiil (-ar -maz)</translation>
    </message>
    <message>
      <source>"as"</source>
      <translation>“-ca”</translation>
    </message>
    <message>
      <source>"be left"</source>
      <translation>“etip qalmaq”</translation>
    </message>
    <message>
      <source>"become"</source>
      <translation>“-laş”</translation>
    </message>
    <message>
      <source>"by doing"</source>
      <translation>alfiil (-araq)</translation>
    </message>
    <message>
      <source>"can"</source>
      <translation>imkân</translation>
    </message>
    <message>
      <source>"doing"</source>
      <translation>fiil şekli (-ma / -a)</translation>
    </message>
    <message>
      <source>"each other"</source>
      <translation>ortaqlıq derecesi</translation>
    </message>
    <message>
      <source>"ever since"</source>
      <translation>“çoqtan berli”</translation>
    </message>
    <message>
      <source>"failure to"</source>
      <translation>“-mazlıq”</translation>
    </message>
    <message>
      <source>"fit for"</source>
      <translation>uyğunlıq (-lıq)</translation>
    </message>
    <message>
      <source>"from"</source>
      <translation>çıqış kelişi</translation>
    </message>
    <message>
      <source>"having done"</source>
      <translation>alfiil (-ıp)</translation>
    </message>
    <message>
      <source>"having"</source>
      <translation>“-lı”</translation>
    </message>
    <message>
      <source>"if only"</source>
      <translation>şart meyli</translation>
    </message>
    <message>
      <source>"if"</source>
      <translation>şart</translation>
    </message>
    <message>
      <source>"in"</source>
      <translation>yer kelişi</translation>
    </message>
    <message>
      <source>"intends to"</source>
      <translation>niyet meyli</translation>
    </message>
    <message>
      <source>"is to"</source>
      <translation>lâzimlik meyli</translation>
    </message>
    <message>
      <source>"its"</source>
      <translation>mülkiyet (onıñ)</translation>
    </message>
    <message>
      <source>"keep on"</source>
      <translation>devamlılıq (-aber)</translation>
    </message>
    <message>
      <source>"let"</source>
      <translation>istek meyli</translation>
    </message>
    <message>
      <source>"little"</source>
      <translation>kiçikleştirüv</translation>
    </message>
    <message>
      <source>"make do"</source>
      <translation>yükletüv derecesi</translation>
    </message>
    <message>
      <source>"more"</source>
      <translation>qıyaslav derecesi</translation>
    </message>
    <message>
      <source>"must"</source>
      <translation>kereklik meyli</translation>
    </message>
    <message>
      <source>"my"</source>
      <translation>mülkiyet (menim)</translation>
    </message>
    <message>
      <source>"of"</source>
      <translation>saiplik kelişi</translation>
    </message>
    <message>
      <source>"our"</source>
      <translation>mülkiyet (bizim)</translation>
    </message>
    <message>
      <source>"quickly"</source>
      <translation>tezlik</translation>
    </message>
    <message>
      <source>"set about"</source>
      <translation>“etip başlamaq”</translation>
    </message>
    <message>
      <source>"since"</source>
      <translation>alfiil (-ğanlı)</translation>
    </message>
    <message>
      <source>"that must be done"</source>
      <translation>sıfatfiil (kereklik)</translation>
    </message>
    <message>
      <source>"that was done"</source>
      <translation>sıfatfiil (keçken zaman)</translation>
    </message>
    <message>
      <source>"that will be done"</source>
      <translation>sıfatfiil (-acaq)</translation>
    </message>
    <message>
      <source>"the act of"</source>
      <translation>isimfiil (-uv)</translation>
    </message>
    <message>
      <source>"the one"</source>
      <translation>aitlik (-ki)</translation>
    </message>
    <message>
      <source>"their"</source>
      <translation>mülkiyet (olarnıñ)</translation>
    </message>
    <message>
      <source>"to do"</source>
      <translation>masdar (-maq)</translation>
    </message>
    <message>
      <source>"to the utmost"</source>
      <translation>alfiil (“soñunace”)</translation>
    </message>
    <message>
      <source>"to"</source>
      <translation>doğrultuv kelişi</translation>
    </message>
    <message>
      <source>"too"</source>
      <translation>“da/de”</translation>
    </message>
    <message>
      <source>"until"</source>
      <translation>alfiil (-ğance)</translation>
    </message>
    <message>
      <source>"way of doing"</source>
      <translation>isimfiil (-ış)</translation>
    </message>
    <message>
      <source>"when"</source>
      <translation>alfiil (-ğanda)</translation>
    </message>
    <message>
      <source>"while"</source>
      <translation>alfiil (-ken)</translation>
    </message>
    <message>
      <source>"who does"</source>
      <translation>sıfatfiil (-ğan)</translation>
    </message>
    <message>
      <source>"wish to do"</source>
      <translation>istek (-acağı kele)</translation>
    </message>
    <message>
      <source>"with"</source>
      <translation>birgelik (-nen)</translation>
    </message>
    <message>
      <source>"without doing"</source>
      <translation>alfiil (-madan)</translation>
    </message>
    <message>
      <source>"without"</source>
      <translation>“-sız”</translation>
    </message>
    <message>
      <source>"your"</source>
      <translation>mülkiyet (seniñ)</translation>
    </message>
    <message>
      <source>"your" (many)</source>
      <translation>mülkiyet (siziñ)</translation>
    </message>
    <message>
      <source>&amp;Add to my words…</source>
      <translation>Sözlerime &amp;qoş…</translation>
    </message>
    <message>
      <source>&amp;Add…</source>
      <translation>&amp;Qoş…</translation>
    </message>
    <message>
      <source>&amp;Delete</source>
      <translation>&amp;Sil</translation>
    </message>
    <message>
      <source>&amp;Discard</source>
      <translation>&amp;Deñişmelerni taşla</translation>
    </message>
    <message>
      <source>&amp;Edit</source>
      <translation>Tü&amp;zetüv</translation>
    </message>
    <message>
      <source>&amp;Export TMX…</source>
      <translation>TMX &amp;eksport et…</translation>
    </message>
    <message>
      <source>&amp;Export anyway</source>
      <translation>Kene de &amp;eksport et</translation>
    </message>
    <message>
      <source>&amp;Export…</source>
      <translation>&amp;Eksport et…</translation>
    </message>
    <message>
      <source>&amp;File</source>
      <translation>&amp;Fayl</translation>
    </message>
    <message>
      <source>&amp;Folder</source>
      <translation>&amp;Cilbent</translation>
    </message>
    <message>
      <source>&amp;Help</source>
      <translation>&amp;Yardım</translation>
    </message>
    <message>
      <source>&amp;Ignore</source>
      <translation>&amp;Esapqa alma</translation>
    </message>
    <message>
      <source>&amp;Import TMX…</source>
      <translation>TMX i&amp;mport et…</translation>
    </message>
    <message>
      <source>&amp;Import…</source>
      <translation>İ&amp;mport et…</translation>
    </message>
    <message>
      <source>&amp;Keep both</source>
      <translation>E&amp;kisini de saqla</translation>
    </message>
    <message>
      <source>&amp;Keep it</source>
      <translation>&amp;Qalsın</translation>
    </message>
    <message>
      <source>&amp;List them</source>
      <translation>&amp;Cedvelni köster</translation>
    </message>
    <message>
      <source>&amp;New…</source>
      <translation>&amp;Yañı…</translation>
    </message>
    <message>
      <source>&amp;One file with both languages</source>
      <translation>Eki tilli &amp;bir fayl</translation>
    </message>
    <message>
      <source>&amp;Paste it all into this paragraph</source>
      <translation>Episini &amp;bu abzatsqa qoy</translation>
    </message>
    <message>
      <source>&amp;Remove</source>
      <translation>&amp;Sil</translation>
    </message>
    <message>
      <source>&amp;Rename…</source>
      <translation>&amp;Adını deñiştir…</translation>
    </message>
    <message>
      <source>&amp;Restore</source>
      <translation>&amp;Tikle</translation>
    </message>
    <message>
      <source>&amp;Review</source>
      <translation>Teşkerü&amp;v</translation>
    </message>
    <message>
      <source>&amp;Save</source>
      <translation>&amp;Saqla</translation>
    </message>
    <message>
      <source>&amp;Save the translations in</source>
      <translation>Tercimelerniñ &amp;yeri</translation>
    </message>
    <message>
      <source>&amp;Show again</source>
      <translation>&amp;Kene köster</translation>
    </message>
    <message>
      <source>&amp;Show them</source>
      <translation>&amp;Köster</translation>
    </message>
    <message>
      <source>&amp;Switch the source language</source>
      <translation>&amp;Menba tilini deñiştir</translation>
    </message>
    <message>
      <source>&amp;Take it back</source>
      <translation>&amp;Keri al</translation>
    </message>
    <message>
      <source>&amp;Translate</source>
      <translation>&amp;Tercime</translation>
    </message>
    <message>
      <source>&amp;Use for this document</source>
      <translation>&amp;Bu vesiqada qullan</translation>
    </message>
    <message>
      <source>&amp;View</source>
      <translation>&amp;Körüniş</translation>
    </message>
    <message>
      <source>A &amp;text and its translation</source>
      <translation>&amp;Metin ve tercimesi</translation>
    </message>
    <message>
      <source>A field computes it</source>
      <translation>Onı bir alan esaplay</translation>
    </message>
    <message>
      <source>A formula uses it</source>
      <translation>Formulada qullanıla</translation>
    </message>
    <message>
      <source>About Tilmach</source>
      <translation>Tilmach aqqında</translation>
    </message>
    <message>
      <source>Accept all the reviewer's changes</source>
      <translation>Muarrirniñ bütün deñişmelerini qabul et</translation>
    </message>
    <message>
      <source>Accept the reviewer's change</source>
      <translation>Muarrirniñ deñişmesini qabul et</translation>
    </message>
    <message>
      <source>Add this word to the dictionary…</source>
      <translation>Bu sözni luğatqa qoş…</translation>
    </message>
    <message>
      <source>All files</source>
      <translation>Bütün fayllar</translation>
    </message>
    <message>
      <source>All of this file's text is translated.</source>
      <translation>Bu faylnıñ bütün metini tercime etile.</translation>
    </message>
    <message>
      <source>All sentences</source>
      <translation>Bütün cümleler</translation>
    </message>
    <message>
      <source>An item that is not ticked is kept, but not used.</source>
      <translation>İşaretlenmegen madde saqlana, amma qullanılmay.</translation>
    </message>
    <message>
      <source>An offline translator between Turkic languages. Its dictionaries are model-labelled.</source>
      <translation>Türkiy tiller arasında internetsiz çalışqan tercime programması. Luğatları suniy zekâ modeli ile işaretlengen.</translation>
    </message>
    <message>
      <source>Analysis of {word}</source>
      <translation>{word} sözüniñ talili</translation>
    </message>
    <message>
      <source>Another program has locked your personal data, so your last changes are not in it yet.</source>
      <translation>Şahsiy malümatıñıznı başqa programma kilitlegeni içün soñki deñişmeleriñiz daa oña yazılmadı.</translation>
    </message>
    <message>
      <source>Another program has locked your personal data. Your changes go in when it is free.</source>
      <translation>Şahsiy malümatıñıznı başqa programma kilitledi. Kilit açılğanda deñişmeleriñiz yazılır.</translation>
    </message>
    <message>
      <source>Any form of a word, in either language</source>
      <translation>Eki tilniñ birinde sözniñ er angi şekli</translation>
    </message>
    <message>
      <source>Any subject</source>
      <translation>Er angi mevzu</translation>
    </message>
    <message>
      <source>As the system</source>
      <translation>Sistemadaki kibi</translation>
    </message>
    <message>
      <source>Azerbaijani</source>
      <translation>Azerbaycan tili</translation>
    </message>
    <message>
      <source>Bold</source>
      <translation>Qalın</translation>
    </message>
    <message>
      <source>C&amp;hange…</source>
      <translation>&amp;Deñiştir…</translation>
    </message>
    <message>
      <source>C&amp;opy…</source>
      <translation>&amp;Kopiya al…</translation>
    </message>
    <message>
      <source>Cancel</source>
      <translation>Vazgeç</translation>
    </message>
    <message>
      <source>Carried over by its sounds</source>
      <translation>Ses uyğunlıqlarına köre keçirildi</translation>
    </message>
    <message>
      <source>Change the letter before the cursor</source>
      <translation>Kursordan evelki arifni deñiştir</translation>
    </message>
    <message>
      <source>Changed in the source or by a reviewer</source>
      <translation>Menbada ya da muarrirde deñişken</translation>
    </message>
    <message>
      <source>Characters</source>
      <translation>İşaretler</translation>
    </message>
    <message>
      <source>Characters without spaces</source>
      <translation>Boşluqsız işaretler</translation>
    </message>
    <message>
      <source>Choose the folder to translate, and another for the translations.</source>
      <translation>Tercime etilecek cilbentni ve tercimeler içün başqa cilbent saylañız.</translation>
    </message>
    <message>
      <source>Choose…</source>
      <translation>Sayla…</translation>
    </message>
    <message>
      <source>Chosen by its neighbours</source>
      <translation>Qomşu sözlerge köre saylandı</translation>
    </message>
    <message>
      <source>Chosen by the subject</source>
      <translation>Mevzuğa köre saylandı</translation>
    </message>
    <message>
      <source>Close</source>
      <translation>Qapat</translation>
    </message>
    <message>
      <source>Command</source>
      <translation>Emir</translation>
    </message>
    <message>
      <source>Concordance</source>
      <translation>Konkordans</translation>
    </message>
    <message>
      <source>Confirm the sentence and go on</source>
      <translation>Cümleni tasdiqla ve devam et</translation>
    </message>
    <message>
      <source>Conflict</source>
      <translation>Zıddiyet</translation>
    </message>
    <message>
      <source>Copy</source>
      <translation>Kopiya al</translation>
    </message>
    <message>
      <source>Copy the translation</source>
      <translation>Tercimeniñ kopiyasını al</translation>
    </message>
    <message>
      <source>Correct the next misspelling</source>
      <translation>Soñraki imlâ hatasını tüzet</translation>
    </message>
    <message>
      <source>Count</source>
      <translation>Sayı</translation>
    </message>
    <message>
      <source>Count the words…</source>
      <translation>Sözlerni say…</translation>
    </message>
    <message>
      <source>Counting…</source>
      <translation>Sayıla…</translation>
    </message>
    <message>
      <source>Crimean Tatar</source>
      <translation>Qırımtatar tili</translation>
    </message>
    <message>
      <source>Cyrillic</source>
      <translation>Kiril</translation>
    </message>
    <message>
      <source>Dark</source>
      <translation>Qoyu</translation>
    </message>
    <message>
      <source>Date</source>
      <translation>Tarih</translation>
    </message>
    <message>
      <source>Delete the profile {name}, with its glossary, memory and lessons? This cannot be undone.</source>
      <translation>{name} profili luğatçığı, afızası ve ögrengenlerinen beraber silinsinmi? Bunı keri almaq mümkün degil.</translation>
    </message>
    <message>
      <source>Deleting…</source>
      <translation>Siline…</translation>
    </message>
    <message>
      <source>Details</source>
      <translation>Tafsilât</translation>
    </message>
    <message>
      <source>Dictionary</source>
      <translation>Luğat</translation>
    </message>
    <message>
      <source>Dictionary…</source>
      <translation>Luğat…</translation>
    </message>
    <message>
      <source>Did you mean {word}?</source>
      <translation>Belki, {word}?</translation>
    </message>
    <message>
      <source>Dismiss</source>
      <translation>Esapqa alma</translation>
    </message>
    <message>
      <source>Dismiss this sentence's findings</source>
      <translation>Bu cümleniñ tenbilerini esapqa alma</translation>
    </message>
    <message>
      <source>Documents</source>
      <translation>Vesiqalar</translation>
    </message>
    <message>
      <source>Doubled</source>
      <translation>Tekrarlanğan</translation>
    </message>
    <message>
      <source>Each profile has its own glossary, memory and lessons.</source>
      <translation>Er profilniñ öz luğatçığı, afızası ve ögrengenleri bar.</translation>
    </message>
    <message>
      <source>Encoding</source>
      <translation>Kodlama</translation>
    </message>
    <message>
      <source>Entries</source>
      <translation>Luğat maddeleri</translation>
    </message>
    <message>
      <source>Entry</source>
      <translation>Madde</translation>
    </message>
    <message>
      <source>Every sentence is confirmed.</source>
      <translation>Bütün cümleler tasdiqlandı.</translation>
    </message>
    <message>
      <source>Every sentence shown is confirmed.</source>
      <translation>Kösterilgen bütün cümleler tasdiqlandı.</translation>
    </message>
    <message>
      <source>Everything</source>
      <translation>Episi</translation>
    </message>
    <message>
      <source>Export a table for a reviewer…</source>
      <translation>Muarrir içün cedvel eksport et…</translation>
    </message>
    <message>
      <source>Export the translation…</source>
      <translation>Tercimeni eksport et…</translation>
    </message>
    <message>
      <source>Exported to {name}</source>
      <translation>{name} faylına eksport etildi</translation>
    </message>
    <message>
      <source>Export…</source>
      <translation>Eksport et…</translation>
    </message>
    <message>
      <source>Failed</source>
      <translation>Olmadı</translation>
    </message>
    <message>
      <source>File</source>
      <translation>Fayl</translation>
    </message>
    <message>
      <source>Files</source>
      <translation>Fayllar</translation>
    </message>
    <message>
      <source>Filter the sentences</source>
      <translation>Cümlelerni süz</translation>
    </message>
    <message>
      <source>Find</source>
      <translation>Tap</translation>
    </message>
    <message>
      <source>Find next</source>
      <translation>Soñrakini tap</translation>
    </message>
    <message>
      <source>Find previous</source>
      <translation>Evelkisini tap</translation>
    </message>
    <message>
      <source>Findings</source>
      <translation>Tenbiler</translation>
    </message>
    <message>
      <source>Findings: {count}</source>
      <translation>Tenbi: {count}</translation>
    </message>
    <message>
      <source>Find…</source>
      <translation>Tap…</translation>
    </message>
    <message>
      <source>Forms</source>
      <translation>Şekiller</translation>
    </message>
    <message>
      <source>General</source>
      <translation>Umumiy</translation>
    </message>
    <message>
      <source>Go &amp;back to it</source>
      <translation>&amp;Cümlege qayt</translation>
    </message>
    <message>
      <source>Go on</source>
      <translation>Devam et</translation>
    </message>
    <message>
      <source>Go to the other pane</source>
      <translation>Diger panelge keç</translation>
    </message>
    <message>
      <source>Go to the panel under the text</source>
      <translation>Metinniñ astındaki panelge keç</translation>
    </message>
    <message>
      <source>Grammar rule</source>
      <translation>Grammatika qaidesi</translation>
    </message>
    <message>
      <source>Grid</source>
      <translation>Cedvel</translation>
    </message>
    <message>
      <source>Hi&amp;de</source>
      <translation>&amp;Gizle</translation>
    </message>
    <message>
      <source>Hide the details</source>
      <translation>Tafsilâtnı gizle</translation>
    </message>
    <message>
      <source>Holding any form of a word</source>
      <translation>Sözniñ er angi şekli olğan</translation>
    </message>
    <message>
      <source>I</source>
      <translation>I şahıs teklik</translation>
    </message>
    <message>
      <source>Imported file</source>
      <translation>İmport etilgen fayl</translation>
    </message>
    <message>
      <source>In &amp;PO files, translate the existing translations</source>
      <translation>&amp;PO fayllarında bar olğan tercimelerni tercime et</translation>
    </message>
    <message>
      <source>In which form do you have your past translations?</source>
      <translation>Evelki tercimeleriñiz angi şekilde?</translation>
    </message>
    <message>
      <source>Inconsistent</source>
      <translation>Uyğunsız</translation>
    </message>
    <message>
      <source>Insert this letter; with Shift, its capital. F4 changes the letter before the cursor.</source>
      <translation>Bu arifni qoya; Shift ile büyük arifni qoya. F4 kursordan evelki arifni deñiştire.</translation>
    </message>
    <message>
      <source>Insert {letter}</source>
      <translation>{letter} arifini qoy</translation>
    </message>
    <message>
      <source>Interface language</source>
      <translation>İnterfeys tili</translation>
    </message>
    <message>
      <source>It also reads, and never changes:</source>
      <translation>Bularnı da oquy, amma deñiştirmey:</translation>
    </message>
    <message>
      <source>It is a comment</source>
      <translation>Bu bir izaat</translation>
    </message>
    <message>
      <source>It is a property of the file</source>
      <translation>Faylnıñ hususiyeti</translation>
    </message>
    <message>
      <source>It is an embedded object</source>
      <translation>İçine qoyulğan obyekt</translation>
    </message>
    <message>
      <source>It is code, or marked not to translate</source>
      <translation>Kod ya da tercime etilmesin dep işaretlengen</translation>
    </message>
    <message>
      <source>It is marked as another language</source>
      <translation>Başqa til olaraq işaretlengen</translation>
    </message>
    <message>
      <source>It is the name of a sheet</source>
      <translation>İş saifesiniñ adı</translation>
    </message>
    <message>
      <source>Italics</source>
      <translation>Kursiv</translation>
    </message>
    <message>
      <source>Its &amp;translations, into another language</source>
      <translation>&amp;Tercimeleri, başqa tilge</translation>
    </message>
    <message>
      <source>Its markup is not understood</source>
      <translation>İşaretlemesi añlaşılmay</translation>
    </message>
    <message>
      <source>Join with the next sentence</source>
      <translation>Soñraki cümlenen birleştir</translation>
    </message>
    <message>
      <source>Keep as written</source>
      <translation>Yazılğanı kibi qaldır</translation>
    </message>
    <message>
      <source>Keep as written throughout</source>
      <translation>Er yerde yazılğanı kibi qaldır</translation>
    </message>
    <message>
      <source>Keep {word} as written</source>
      <translation>{word} yazılğanı kibi qalsın</translation>
    </message>
    <message>
      <source>Keyboard shortcuts</source>
      <translation>Klaviatura qısqa yolları</translation>
    </message>
    <message>
      <source>Keys</source>
      <translation>Dögmeler</translation>
    </message>
    <message>
      <source>Kind</source>
      <translation>Çeşit</translation>
    </message>
    <message>
      <source>Languages</source>
      <translation>Tiller</translation>
    </message>
    <message>
      <source>Larger text</source>
      <translation>Yazını büyüt</translation>
    </message>
    <message>
      <source>Latin</source>
      <translation>Latin</translation>
    </message>
    <message>
      <source>Learn from past translations…</source>
      <translation>Evelki tercimelerden ögren…</translation>
    </message>
    <message>
      <source>Learned from</source>
      <translation>Ögrenilgen yeri</translation>
    </message>
    <message>
      <source>Learning…</source>
      <translation>Ögrenile…</translation>
    </message>
    <message>
      <source>Left out</source>
      <translation>Alınmadı</translation>
    </message>
    <message>
      <source>Licences</source>
      <translation>Litsenziyalar</translation>
    </message>
    <message>
      <source>Light</source>
      <translation>Açıq</translation>
    </message>
    <message>
      <source>Loading the languages…</source>
      <translation>Tiller yüklene…</translation>
    </message>
    <message>
      <source>Look up</source>
      <translation>Luğatta qıdır</translation>
    </message>
    <message>
      <source>Match case</source>
      <translation>Büyük/kiçik arifni ayır</translation>
    </message>
    <message>
      <source>Memory</source>
      <translation>Tercime afızası</translation>
    </message>
    <message>
      <source>Morphemes</source>
      <translation>Tamır ve yalğamalar</translation>
    </message>
    <message>
      <source>Name of the profile</source>
      <translation>Profilniñ adı</translation>
    </message>
    <message>
      <source>Negation</source>
      <translation>Menfiylik</translation>
    </message>
    <message>
      <source>New</source>
      <translation>Yañı</translation>
    </message>
    <message>
      <source>New words</source>
      <translation>Yañı sözler</translation>
    </message>
    <message>
      <source>Next</source>
      <translation>Soñraki</translation>
    </message>
    <message>
      <source>Next doubtful word</source>
      <translation>Soñraki şübeli söz</translation>
    </message>
    <message>
      <source>Next finding</source>
      <translation>Soñraki tenbi</translation>
    </message>
    <message>
      <source>Next sentence</source>
      <translation>Soñraki cümle</translation>
    </message>
    <message>
      <source>No known root fits this word. Check its spelling, or add it with F2.</source>
      <translation>Belli tamırlarnıñ iç biri bu sözge kelişmey. İmlâsını teşkeriñiz ya da F2 ile qoşuñız.</translation>
    </message>
    <message>
      <source>No other word needs checking.</source>
      <translation>Teşkerilecek başqa söz yoq.</translation>
    </message>
    <message>
      <source>None of the reviewer's changes is left.</source>
      <translation>Muarrirniñ beklegen deñişmesi qalmadı.</translation>
    </message>
    <message>
      <source>Normal text size</source>
      <translation>Yazınıñ adiy ölçüsi</translation>
    </message>
    <message>
      <source>Not found</source>
      <translation>Tapılmadı</translation>
    </message>
    <message>
      <source>Note</source>
      <translation>Qayd</translation>
    </message>
    <message>
      <source>Note on this sentence</source>
      <translation>Bu cümlege qayd</translation>
    </message>
    <message>
      <source>Note on this sentence…</source>
      <translation>Bu cümlege qayd…</translation>
    </message>
    <message>
      <source>Notes</source>
      <translation>Qaydlar</translation>
    </message>
    <message>
      <source>Nothing was changed: the new text's paragraphs ({given}) do not match this file's ({wanted}).</source>
      <translation>İç bir şey deñişmedi: yañı metinniñ abzatsları ({given}) fayldakilerge ({wanted}) uymay.</translation>
    </message>
    <message>
      <source>Number or date</source>
      <translation>Sayı ya da tarih</translation>
    </message>
    <message>
      <source>Only sentences of one paragraph can be joined.</source>
      <translation>Tek bir abzatsnıñ cümlelerini birleştirmek mümkün.</translation>
    </message>
    <message>
      <source>Open</source>
      <translation>Aç</translation>
    </message>
    <message>
      <source>Open a revised source…</source>
      <translation>Yañartılğan menbanı aç…</translation>
    </message>
    <message>
      <source>Open as plain text…</source>
      <translation>Adiy metin olaraq aç…</translation>
    </message>
    <message>
      <source>Open the &amp;other version</source>
      <translation>&amp;Diger variantnı aç</translation>
    </message>
    <message>
      <source>Open…</source>
      <translation>Aç…</translation>
    </message>
    <message>
      <source>Pairs learned: {count}</source>
      <translation>Ögrenilgen çiftler: {count}</translation>
    </message>
    <message>
      <source>Pairs of sentences</source>
      <translation>Cümle çiftleri</translation>
    </message>
    <message>
      <source>Part of speech</source>
      <translation>Söz çeşiti</translation>
    </message>
    <message>
      <source>Passages of this file that stay untranslated: {count}</source>
      <translation>Bu faylda tercimesiz qalğan parçalar: {count}</translation>
    </message>
    <message>
      <source>Person of the verb</source>
      <translation>Fiilniñ şahsı</translation>
    </message>
    <message>
      <source>Phrases</source>
      <translation>İbareler</translation>
    </message>
    <message>
      <source>Pick a translation</source>
      <translation>Tercime sayla</translation>
    </message>
    <message>
      <source>Placeholder or tag</source>
      <translation>Yer tutıcı ya da teg</translation>
    </message>
    <message>
      <source>Plain text</source>
      <translation>Adiy metin</translation>
    </message>
    <message>
      <source>Plain text has no bold or italics.</source>
      <translation>Adiy metinde qalın ya da kursiv yazı olmay.</translation>
    </message>
    <message>
      <source>Preview</source>
      <translation>Ögden baquv</translation>
    </message>
    <message>
      <source>Previous doubtful word</source>
      <translation>Evelki şübeli söz</translation>
    </message>
    <message>
      <source>Previous sentence</source>
      <translation>Evelki cümle</translation>
    </message>
    <message>
      <source>Profile</source>
      <translation>Profil</translation>
    </message>
    <message>
      <source>Profiles</source>
      <translation>Profiller</translation>
    </message>
    <message>
      <source>Profiles…</source>
      <translation>Profiller…</translation>
    </message>
    <message>
      <source>Progress of the translation</source>
      <translation>Tercimeniñ ketişatı</translation>
    </message>
    <message>
      <source>Put the cursor on a word to see why it was translated so.</source>
      <translation>Ne içün böyle tercime etilgenini körmek içün kursornı sözniñ üstüne qoyuñız.</translation>
    </message>
    <message>
      <source>Put the cursor on the word that is to begin the second sentence.</source>
      <translation>Kursornı ekinci cümle başlanacaq sözniñ üstüne qoyuñız.</translation>
    </message>
    <message>
      <source>Quit</source>
      <translation>Çıq</translation>
    </message>
    <message>
      <source>Read as</source>
      <translation>Böyle oquldı</translation>
    </message>
    <message>
      <source>Read the reviewer's table…</source>
      <translation>Muarrirniñ cedvelini oqu…</translation>
    </message>
    <message>
      <source>Recent files</source>
      <translation>Soñki fayllar</translation>
    </message>
    <message>
      <source>Recognise it</source>
      <translation>Tilni tanı</translation>
    </message>
    <message>
      <source>Redo</source>
      <translation>Tekrarla</translation>
    </message>
    <message>
      <source>Reject the reviewer's change</source>
      <translation>Muarrirniñ deñişmesini red et</translation>
    </message>
    <message>
      <source>Repaired from your sentence for this source. Check the marked words:</source>
      <translation>Bu menba içün yazğan cümleñizden keliştirildi. İşaretli sözlerni teşkeriñiz:</translation>
    </message>
    <message>
      <source>Repetitions</source>
      <translation>Tekrarlar</translation>
    </message>
    <message>
      <source>Repetitions, matches and new words add up to all the words of the source.</source>
      <translation>Tekrarlar, uyğunlıqlar ve yañı sözlerniñ toplamı menbadaki sözlerniñ sayısına teñ.</translation>
    </message>
    <message>
      <source>Replace</source>
      <translation>Deñiştir</translation>
    </message>
    <message>
      <source>Replace &amp;all</source>
      <translation>&amp;Episini deñiştir</translation>
    </message>
    <message>
      <source>Replace with</source>
      <translation>Yañı metin</translation>
    </message>
    <message>
      <source>Replaced: {count}</source>
      <translation>Deñiştirildi: {count}</translation>
    </message>
    <message>
      <source>Replace…</source>
      <translation>Deñiştir…</translation>
    </message>
    <message>
      <source>Reset the sentence's translation</source>
      <translation>Cümleniñ tercimesini ilk alına qaytar</translation>
    </message>
    <message>
      <source>Restore the source's missing accents</source>
      <translation>Menba metininde eksik arif işaretlerini tikle</translation>
    </message>
    <message>
      <source>Result</source>
      <translation>Netice</translation>
    </message>
    <message>
      <source>Review</source>
      <translation>Teşkerüv</translation>
    </message>
    <message>
      <source>Review all</source>
      <translation>Episini teşker</translation>
    </message>
    <message>
      <source>Reviewer:</source>
      <translation>Muarrir:</translation>
    </message>
    <message>
      <source>Reviewing…</source>
      <translation>Teşkerile…</translation>
    </message>
    <message>
      <source>Revised source</source>
      <translation>Yañartılğan menba</translation>
    </message>
    <message>
      <source>Save</source>
      <translation>Saqla</translation>
    </message>
    <message>
      <source>Save as…</source>
      <translation>Başqa adnen saqla…</translation>
    </message>
    <message>
      <source>Save your work before leaving it?</source>
      <translation>İşiñiz qapatılmazdan evel saqlansınmı?</translation>
    </message>
    <message>
      <source>Script of the translation</source>
      <translation>Tercimeniñ elifbesi</translation>
    </message>
    <message>
      <source>Search</source>
      <translation>Qıdıruv</translation>
    </message>
    <message>
      <source>Search in either language. With nothing here, your own words are listed.</source>
      <translation>Eki tilniñ birinde qıdırıñız. Bu yer boş olsa, öz sözleriñiz kösterile.</translation>
    </message>
    <message>
      <source>Sense</source>
      <translation>Mana</translation>
    </message>
    <message>
      <source>Sentence</source>
      <translation>Cümle</translation>
    </message>
    <message>
      <source>Sentence {number} of {total}</source>
      <translation>Cümle {number} / {total}</translation>
    </message>
    <message>
      <source>Sentence {number}: {findings}</source>
      <translation>Cümle {number}: {findings}</translation>
    </message>
    <message>
      <source>Sentences</source>
      <translation>Cümleler</translation>
    </message>
    <message>
      <source>Sentences changed: {count}</source>
      <translation>Deñiştirilgen cümleler: {count}</translation>
    </message>
    <message>
      <source>Sentences exported: {count}</source>
      <translation>Eksport etilgen cümleler: {count}</translation>
    </message>
    <message>
      <source>Sentences imported: {count}</source>
      <translation>İmport etilgen cümleler: {count}</translation>
    </message>
    <message>
      <source>Sentences that you confirm are remembered, and like ones are shown here.</source>
      <translation>Siz tasdiqlağan cümleler afızada saqlana, olarğa oşağanları mında kösterile.</translation>
    </message>
    <message>
      <source>Sentences unchanged: {same}, changed: {changed}, new: {new}</source>
      <translation>Deñişmegen cümle: {same}, deñişken: {changed}, yañı: {new}</translation>
    </message>
    <message>
      <source>Sentences: {count}</source>
      <translation>Cümle: {count}</translation>
    </message>
    <message>
      <source>Show</source>
      <translation>Köster</translation>
    </message>
    <message>
      <source>Show analyses as tags</source>
      <translation>Talillerni şartlı işaretlernen köster</translation>
    </message>
    <message>
      <source>Show this word's translations</source>
      <translation>Bu sözniñ tercimelerini köster</translation>
    </message>
    <message>
      <source>Skipped</source>
      <translation>Atlandı</translation>
    </message>
    <message>
      <source>Skipped, as no translations of each other: {count}</source>
      <translation>Bir-biriniñ tercimesi olmağanı içün atlanğan: {count}</translation>
    </message>
    <message>
      <source>Smaller text</source>
      <translation>Yazını kiçikleştir</translation>
    </message>
    <message>
      <source>Something went wrong. Your work is still here. The details are in {path}.</source>
      <translation>Bir hata oldı. İşiñiz coyulmadı. Tafsilât {path} faylında.</translation>
    </message>
    <message>
      <source>Source language</source>
      <translation>Menba tili</translation>
    </message>
    <message>
      <source>Source text</source>
      <translation>Menba metini</translation>
    </message>
    <message>
      <source>Spelling</source>
      <translation>İmlâ</translation>
    </message>
    <message>
      <source>Split the sentence before this word</source>
      <translation>Cümleni bu sözden evel böl</translation>
    </message>
    <message>
      <source>State</source>
      <translation>Vaziyet</translation>
    </message>
    <message>
      <source>Stop</source>
      <translation>Toqtat</translation>
    </message>
    <message>
      <source>Stopped.</source>
      <translation>Toqtatıldı.</translation>
    </message>
    <message>
      <source>Subject of the text</source>
      <translation>Metinniñ mevzusı</translation>
    </message>
    <message>
      <source>Subtitle</source>
      <translation>Subtitr</translation>
    </message>
    <message>
      <source>Swap the languages</source>
      <translation>Tillerniñ yerini deñiştir</translation>
    </message>
    <message>
      <source>Switch between text and grid</source>
      <translation>Metin ve cedvel arasında keç</translation>
    </message>
    <message>
      <source>T&amp;ools</source>
      <translation>&amp;Aletler</translation>
    </message>
    <message>
      <source>Tables</source>
      <translation>Cedveller</translation>
    </message>
    <message>
      <source>Take back all that was learned from {name}?</source>
      <translation>{name} menbasından ögrenilgen er şey keri alınsınmı?</translation>
    </message>
    <message>
      <source>Target language</source>
      <translation>Tercime tili</translation>
    </message>
    <message>
      <source>Term</source>
      <translation>Termin</translation>
    </message>
    <message>
      <source>Text</source>
      <translation>Metin</translation>
    </message>
    <message>
      <source>Text that stays untranslated</source>
      <translation>Tercimesiz qalğan metin</translation>
    </message>
    <message>
      <source>Text that stays untranslated…</source>
      <translation>Tercimesiz qalğan metin…</translation>
    </message>
    <message>
      <source>The &amp;missing messages</source>
      <translation>&amp;Eksik beyanatlar</translation>
    </message>
    <message>
      <source>The clipboard has no text.</source>
      <translation>Almaşuv buferinde metin yoq.</translation>
    </message>
    <message>
      <source>The dictionary has this word, but this form of its translation could not be made.</source>
      <translation>Bu söz luğatta bar, amma tercimesiniñ bu şeklini yapmaq mümkün olmadı.</translation>
    </message>
    <message>
      <source>The dictionary lacks this word, so its translation is a guess. F2 adds it.</source>
      <translation>Bu söz luğatta yoq, şunıñ içün tercimesi tahminiydir. F2 ile qoşa bilesiñiz.</translation>
    </message>
    <message>
      <source>The document no longer has the source of these rows, so their changes have no place.</source>
      <translation>Bu satırlarnıñ menbası endi vesiqada yoq, şunıñ içün deñişmeleri kirsetilip olamay.</translation>
    </message>
    <message>
      <source>The export keeps this text as it is.</source>
      <translation>Eksportta bu metin olğanı kibi qala.</translation>
    </message>
    <message>
      <source>The file locks it</source>
      <translation>Faylda kilitli</translation>
    </message>
    <message>
      <source>The file locks this text, so it cannot be changed.</source>
      <translation>Bu metin faylda kilitli olğanı içün deñiştirilip olamay.</translation>
    </message>
    <message>
      <source>The first difference is near: {text}</source>
      <translation>İlk farq bunıñ yanında: {text}</translation>
    </message>
    <message>
      <source>The page with this number has no text layer</source>
      <translation>Bu nomerli saifede metin qatı yoq</translation>
    </message>
    <message>
      <source>The profile, whose glossary, memory and lessons this document uses</source>
      <translation>Bu vesiqa şu profilniñ luğatçığını, afızasını ve ögrengenlerini qullana</translation>
    </message>
    <message>
      <source>The review finds nothing.</source>
      <translation>Teşkerüvde bir şey tapılmadı.</translation>
    </message>
    <message>
      <source>The review has findings: {count}. Look at them before you export?</source>
      <translation>Teşkerüvde tenbiler bar: {count}. Eksporttan evel baqacaqsıñızmı?</translation>
    </message>
    <message>
      <source>The reviewer's changes: {count}. Ctrl+Shift+A accepts one, and Ctrl+Shift+R rejects it.</source>
      <translation>Muarrirniñ deñişmeleri: {count}. Ctrl+Shift+A birini qabul ete, Ctrl+Shift+R red ete.</translation>
    </message>
    <message>
      <source>The root, with no suffixes</source>
      <translation>Yalğamasız tamır</translation>
    </message>
    <message>
      <source>The source changed after you edited this: confirm it, or reset it with Ctrl+R</source>
      <translation>Siz tüzetken soñ menba deñişti: tasdiqlañız ya da Ctrl+R ile ilk alına qaytarıñız</translation>
    </message>
    <message>
      <source>The stored sentence goes against your glossary:</source>
      <translation>Saqlanğan cümle luğatçığıñızğa zıt:</translation>
    </message>
    <message>
      <source>The translation appears here, and you can edit it</source>
      <translation>Tercime mında körünir; onı tüzete bilesiñiz</translation>
    </message>
    <message>
      <source>The translation was copied.</source>
      <translation>Tercimeniñ kopiyası alındı.</translation>
    </message>
    <message>
      <source>The two languages say this differently, so a grammar rule changed its form or place.</source>
      <translation>Eki til bunı başqaca ayta, şunıñ içün grammatika qaidesi onıñ şeklini ya da yerini deñiştirdi.</translation>
    </message>
    <message>
      <source>The words around it speak for this reading.</source>
      <translation>Etrafındaki sözler bu oquluşnı tasdiqlay.</translation>
    </message>
    <message>
      <source>Theme</source>
      <translation>Tema</translation>
    </message>
    <message>
      <source>This file's paragraphs must stay as they are, so that it can be exported.</source>
      <translation>Faylnı eksport etmek içün onıñ abzatsları olğanı kibi qalmalı.</translation>
    </message>
    <message>
      <source>This is the file that you are translating. Choose another name.</source>
      <translation>Bu, siz tercime etken fayldır. Başqa ad saylañız.</translation>
    </message>
    <message>
      <source>This sentence could not be translated</source>
      <translation>Bu cümleni tercime etip olamadıq</translation>
    </message>
    <message>
      <source>This sentence is not translated yet.</source>
      <translation>Bu cümle daa tercime etilmedi.</translation>
    </message>
    <message>
      <source>This text looks like {language}.</source>
      <translation>Bu metinniñ tili {language} olsa kerek.</translation>
    </message>
    <message>
      <source>This word's root is known, but has no dictionary entry. F2 adds one.</source>
      <translation>Bu sözniñ tamırı belli, amma luğatta yoq. F2 ile qoşa bilesiñiz.</translation>
    </message>
    <message>
      <source>Tilmach closed before this work was saved:</source>
      <translation>Tilmach bu iş saqlanmazdan evel qapandı:</translation>
    </message>
    <message>
      <source>Tilmach documents</source>
      <translation>Tilmach vesiqaları</translation>
    </message>
    <message>
      <source>Times</source>
      <translation>Qaç kere</translation>
    </message>
    <message>
      <source>To keep both, yours is saved as {name}.</source>
      <translation>Ekisini de saqlasañız, siziñki {name} adı ile saqlanır.</translation>
    </message>
    <message>
      <source>Translate a folder</source>
      <translation>Cilbentni tercime et</translation>
    </message>
    <message>
      <source>Translate a folder…</source>
      <translation>Cilbentni tercime et…</translation>
    </message>
    <message>
      <source>Translate afresh</source>
      <translation>Yañıdan tercime et</translation>
    </message>
    <message>
      <source>Translate the clipboard and copy the result</source>
      <translation>Buferdekini tercime et ve kopiyasını al</translation>
    </message>
    <message>
      <source>Translated</source>
      <translation>Tercime etildi</translation>
    </message>
    <message>
      <source>Translating the rest of the text…</source>
      <translation>Metinniñ qalğanı tercime etile…</translation>
    </message>
    <message>
      <source>Translating…</source>
      <translation>Tercime etile…</translation>
    </message>
    <message>
      <source>Translation</source>
      <translation>Tercime</translation>
    </message>
    <message>
      <source>Translation of {word}</source>
      <translation>{word} sözüniñ tercimesi</translation>
    </message>
    <message>
      <source>Turkish</source>
      <translation>Türk tili</translation>
    </message>
    <message>
      <source>Turkmen</source>
      <translation>Türkmen tili</translation>
    </message>
    <message>
      <source>Type or paste text, or drop a file</source>
      <translation>Metin yazıñız, yapıştırıñız ya da faylnı mında süyrep ketiriñiz</translation>
    </message>
    <message>
      <source>Unconfirmed</source>
      <translation>Tasdiqlanmağan</translation>
    </message>
    <message>
      <source>Undo</source>
      <translation>Keri al</translation>
    </message>
    <message>
      <source>Untitled</source>
      <translation>Adsız</translation>
    </message>
    <message>
      <source>Untranslated</source>
      <translation>Tercimesiz</translation>
    </message>
    <message>
      <source>Use</source>
      <translation>Qullan</translation>
    </message>
    <message>
      <source>Use the best match from the memory</source>
      <translation>Afızadaki eñ uyğun tercimeni qullan</translation>
    </message>
    <message>
      <source>Use this translation throughout</source>
      <translation>Bu tercimeni bütün metinde qullan</translation>
    </message>
    <message>
      <source>What Tilmach has learned</source>
      <translation>Tilmach nelerni ögrendi</translation>
    </message>
    <message>
      <source>What Tilmach has learned…</source>
      <translation>Tilmach nelerni ögrendi…</translation>
    </message>
    <message>
      <source>What you typed here could not be read as this word's translation. F2 adds it.</source>
      <translation>Yazğanıñız bu sözniñ tercimesi olaraq oqulmadı. F2 ile qoşa bilesiñiz.</translation>
    </message>
    <message>
      <source>Which forms are right?</source>
      <translation>Angi şekiller doğru?</translation>
    </message>
    <message>
      <source>Whole words</source>
      <translation>Tolu sözler</translation>
    </message>
    <message>
      <source>Why</source>
      <translation>Ne içün</translation>
    </message>
    <message>
      <source>With doubtful words</source>
      <translation>Şübeli sözü olğan</translation>
    </message>
    <message>
      <source>With findings</source>
      <translation>Tenbisi olğan</translation>
    </message>
    <message>
      <source>With notes</source>
      <translation>Qaydı olğan</translation>
    </message>
    <message>
      <source>Word</source>
      <translation>Söz</translation>
    </message>
    <message>
      <source>Word called right</source>
      <translation>Doğru sayılğan söz</translation>
    </message>
    <message>
      <source>Word in your dictionary</source>
      <translation>Luğatıñızdaki söz</translation>
    </message>
    <message>
      <source>Words</source>
      <translation>Sözler</translation>
    </message>
    <message>
      <source>Words exported: {count}</source>
      <translation>Eksport etilgen sözler: {count}</translation>
    </message>
    <message>
      <source>Words imported: {count}</source>
      <translation>İmport etilgen sözler: {count}</translation>
    </message>
    <message>
      <source>Words of the sentence</source>
      <translation>Cümleniñ sözleri</translation>
    </message>
    <message>
      <source>Words with a new first translation: {count}</source>
      <translation>İlk tercimesi deñişken sözler: {count}</translation>
    </message>
    <message>
      <source>Write the source in Cyrillic letters</source>
      <translation>Menba metinini kiril ariflerinen yaz</translation>
    </message>
    <message>
      <source>Write the source in Latin letters</source>
      <translation>Menba metinini latin ariflerinen yaz</translation>
    </message>
    <message>
      <source>Your dictionary</source>
      <translation>Siziñ luğatıñız</translation>
    </message>
    <message>
      <source>Your picks and edits belong to the present translation. Translate afresh? Undo brings them back.</source>
      <translation>Saylavlarıñız ve tüzetüvleriñiz şimdiki tercimege ait. Yañıdan tercime etilsinmi? “Keri al” emri olarnı qaytarır.</translation>
    </message>
    <message>
      <source>Your translation was made for another source text:</source>
      <translation>Tercimeñiz başqa menba metin içün yapılğan edi:</translation>
    </message>
    <message>
      <source>Your work is not being backed up: {cause}</source>
      <translation>İşiñizniñ ihtiyat kopiyası saqlanmay: {cause}</translation>
    </message>
    <message>
      <source>a comment</source>
      <translation>izaat</translation>
    </message>
    <message>
      <source>a line at {0} has {1} characters; {2} fit</source>
      <translation>{0} anındaki satırda {1} işaret bar; eñ çoq {2} sığa</translation>
    </message>
    <message>
      <source>a page with no text layer</source>
      <translation>metin qatı olmağan saife</translation>
    </message>
    <message>
      <source>a profile needs a name</source>
      <translation>profilniñ adı olmalı</translation>
    </message>
    <message>
      <source>a property of the file</source>
      <translation>faylnıñ hususiyeti</translation>
    </message>
    <message>
      <source>a row needs a term and its translation</source>
      <translation>satırda termin ve tercimesi olmalı</translation>
    </message>
    <message>
      <source>a translation cannot be empty; delete the item instead</source>
      <translation>tercime boş olıp olamaz; yerine maddeni siliñiz</translation>
    </message>
    <message>
      <source>abolish</source>
      <translation>küçten çıqarmaq</translation>
    </message>
    <message>
      <source>acorn</source>
      <translation>emen meyvası</translation>
    </message>
    <message>
      <source>act</source>
      <translation>amel; oyun qısmı</translation>
    </message>
    <message>
      <source>action</source>
      <translation>yapılğan iş</translation>
    </message>
    <message>
      <source>active</source>
      <translation>faal</translation>
    </message>
    <message>
      <source>actor</source>
      <translation>sana artisti</translation>
    </message>
    <message>
      <source>adapt</source>
      <translation>uyğunlaştırmaq</translation>
    </message>
    <message>
      <source>add</source>
      <translation>sayılarnı cemlemek</translation>
    </message>
    <message>
      <source>additional</source>
      <translation>ilâve</translation>
    </message>
    <message>
      <source>address</source>
      <translation>meseleni baqmaq</translation>
    </message>
    <message>
      <source>adjective</source>
      <translation>sıfat</translation>
    </message>
    <message>
      <source>administration</source>
      <translation>idare organı</translation>
    </message>
    <message>
      <source>adore</source>
      <translation>pek sevmek</translation>
    </message>
    <message>
      <source>adverb</source>
      <translation>zarf</translation>
    </message>
    <message>
      <source>after "from"</source>
      <translation>çıqış kelişinden soñ</translation>
    </message>
    <message>
      <source>after "of"</source>
      <translation>saiplik kelişinden soñ</translation>
    </message>
    <message>
      <source>after "to"</source>
      <translation>doğrultuv kelişinden soñ</translation>
    </message>
    <message>
      <source>after "with"</source>
      <translation>“-nen” yalğamasından soñ</translation>
    </message>
    <message>
      <source>after a bare noun</source>
      <translation>baş kelişten soñ</translation>
    </message>
    <message>
      <source>after an object</source>
      <translation>tüşüm kelişinden soñ</translation>
    </message>
    <message>
      <source>against the glossary: {terms}</source>
      <translation>luğatçıqqa zıt: {terms}</translation>
    </message>
    <message>
      <source>age</source>
      <translation>ömür yılı</translation>
    </message>
    <message>
      <source>agency</source>
      <translation>müessise</translation>
    </message>
    <message>
      <source>agree</source>
      <translation>razı olmaq</translation>
    </message>
    <message>
      <source>alive</source>
      <translation>tiri</translation>
    </message>
    <message>
      <source>all together</source>
      <translation>toplu sayı</translation>
    </message>
    <message>
      <source>allot</source>
      <translation>pay bermek</translation>
    </message>
    <message>
      <source>amount</source>
      <translation>para miqdarı</translation>
    </message>
    <message>
      <source>amount to</source>
      <translation>miqdarğa yetmek</translation>
    </message>
    <message>
      <source>an RTF file</source>
      <translation>RTF faylı</translation>
    </message>
    <message>
      <source>an embedded object</source>
      <translation>içine qoyulğan obyekt</translation>
    </message>
    <message>
      <source>an old Office file (.doc, .xls or .ppt)</source>
      <translation>eski Office faylı: .doc, .xls ya da .ppt</translation>
    </message>
    <message>
      <source>anchor</source>
      <translation>gemi demiri</translation>
    </message>
    <message>
      <source>and household</source>
      <translation>“-lar” (qorantası)</translation>
    </message>
    <message>
      <source>angle</source>
      <translation>köşe; baqış yönü</translation>
    </message>
    <message>
      <source>angry</source>
      <translation>açuvlı</translation>
    </message>
    <message>
      <source>animals</source>
      <translation>ayvanlar</translation>
    </message>
    <message>
      <source>announce</source>
      <translation>ilân etmek</translation>
    </message>
    <message>
      <source>answer</source>
      <translation>sualge qarşılıq</translation>
    </message>
    <message>
      <source>answer a call</source>
      <translation>telefonğa cevap bermek</translation>
    </message>
    <message>
      <source>anthem</source>
      <translation>milliy gimn</translation>
    </message>
    <message>
      <source>app</source>
      <translation>telefon programması</translation>
    </message>
    <message>
      <source>apply</source>
      <translation>tatbiq etmek</translation>
    </message>
    <message>
      <source>appreciation</source>
      <translation>begenüv</translation>
    </message>
    <message>
      <source>arch</source>
      <translation>mimarlıqta</translation>
    </message>
    <message>
      <source>area</source>
      <translation>bölge</translation>
    </message>
    <message>
      <source>argue</source>
      <translation>davalaşmaq</translation>
    </message>
    <message>
      <source>arise</source>
      <translation>meydanğa kelmek</translation>
    </message>
    <message>
      <source>arm</source>
      <translation>beden azası</translation>
    </message>
    <message>
      <source>armpit</source>
      <translation>qol astı</translation>
    </message>
    <message>
      <source>art</source>
      <translation>sanat</translation>
    </message>
    <message>
      <source>article</source>
      <translation>maqale; qanun bendi</translation>
    </message>
    <message>
      <source>as much as</source>
      <translation>ölçüsinde</translation>
    </message>
    <message>
      <source>aspect</source>
      <translation>cihet</translation>
    </message>
    <message>
      <source>assess</source>
      <translation>baa bermek</translation>
    </message>
    <message>
      <source>asset</source>
      <translation>mal-mülk</translation>
    </message>
    <message>
      <source>athlete</source>
      <translation>sportçı</translation>
    </message>
    <message>
      <source>attack</source>
      <translation>hastalıq tutması</translation>
    </message>
    <message>
      <source>attempt</source>
      <translation>deñeme</translation>
    </message>
    <message>
      <source>attorney</source>
      <translation>advokat</translation>
    </message>
    <message>
      <source>attraction</source>
      <translation>çeküv küçü</translation>
    </message>
    <message>
      <source>awake</source>
      <translation>yuqlamağan</translation>
    </message>
    <message>
      <source>baby</source>
      <translation>kiçik bala</translation>
    </message>
    <message>
      <source>background</source>
      <translation>arqa plan</translation>
    </message>
    <message>
      <source>bakery</source>
      <translation>ötmekhane</translation>
    </message>
    <message>
      <source>bare</source>
      <translation>baş keliş</translation>
    </message>
    <message>
      <source>barrier</source>
      <translation>mania</translation>
    </message>
    <message>
      <source>base</source>
      <translation>temel</translation>
    </message>
    <message>
      <source>basis</source>
      <translation>esas</translation>
    </message>
    <message>
      <source>basket</source>
      <translation>basketbolda</translation>
    </message>
    <message>
      <source>be</source>
      <translation>bir yerde olmaq</translation>
    </message>
    <message>
      <source>be abolished</source>
      <translation>küçten çıqmaq</translation>
    </message>
    <message>
      <source>be allotted</source>
      <translation>pay berilmek</translation>
    </message>
    <message>
      <source>be attached</source>
      <translation>pekitilmek</translation>
    </message>
    <message>
      <source>be born</source>
      <translation>dünyağa kelmek</translation>
    </message>
    <message>
      <source>be defeated</source>
      <translation>yeñilmek</translation>
    </message>
    <message>
      <source>be filmed</source>
      <translation>filmge alınmaq</translation>
    </message>
    <message>
      <source>be folded</source>
      <translation>bükülmek</translation>
    </message>
    <message>
      <source>be found</source>
      <translation>tapılmaq</translation>
    </message>
    <message>
      <source>be included</source>
      <translation>içine kirmek</translation>
    </message>
    <message>
      <source>be kept</source>
      <translation>qorçalanmaq</translation>
    </message>
    <message>
      <source>be placed</source>
      <translation>qoyulmaq</translation>
    </message>
    <message>
      <source>be planted</source>
      <translation>topraqqa saçılmaq</translation>
    </message>
    <message>
      <source>be said</source>
      <translation>denilmek</translation>
    </message>
    <message>
      <source>be situated</source>
      <translation>bir yerde bulunmaq</translation>
    </message>
    <message>
      <source>bear</source>
      <translation>özünde tutmaq</translation>
    </message>
    <message>
      <source>bed</source>
      <translation>yatılğan yer</translation>
    </message>
    <message>
      <source>beech</source>
      <translation>terek</translation>
    </message>
    <message>
      <source>belt</source>
      <translation>belge taqılğan</translation>
    </message>
    <message>
      <source>bet</source>
      <translation>bahsleşüv</translation>
    </message>
    <message>
      <source>bill</source>
      <translation>tölenecek para</translation>
    </message>
    <message>
      <source>biology</source>
      <translation>biologiyada</translation>
    </message>
    <message>
      <source>block</source>
      <translation>irişimni qapatmaq</translation>
    </message>
    <message>
      <source>blow</source>
      <translation>uruş</translation>
    </message>
    <message>
      <source>boat</source>
      <translation>qayıq</translation>
    </message>
    <message>
      <source>body</source>
      <translation>beden</translation>
    </message>
    <message>
      <source>bond</source>
      <translation>alâqa</translation>
    </message>
    <message>
      <source>boot</source>
      <translation>ayaqqap</translation>
    </message>
    <message>
      <source>border</source>
      <translation>memleketler arası sızıq</translation>
    </message>
    <message>
      <source>bore</source>
      <translation>bezdirmek</translation>
    </message>
    <message>
      <source>bosom</source>
      <translation>köküs</translation>
    </message>
    <message>
      <source>bran</source>
      <translation>aşlıq qabuğı</translation>
    </message>
    <message>
      <source>branch</source>
      <translation>pıtaq; şube</translation>
    </message>
    <message>
      <source>brass</source>
      <translation>maden qarışması</translation>
    </message>
    <message>
      <source>break</source>
      <translation>raatlıq vaqtı</translation>
    </message>
    <message>
      <source>break up</source>
      <translation>munasebetni bitirmek</translation>
    </message>
    <message>
      <source>broadcast</source>
      <translation>radio ve TV-de</translation>
    </message>
    <message>
      <source>browser</source>
      <translation>internet programması</translation>
    </message>
    <message>
      <source>buffalo</source>
      <translation>ayvan</translation>
    </message>
    <message>
      <source>build</source>
      <translation>bina qurmaq</translation>
    </message>
    <message>
      <source>building</source>
      <translation>ev, bina</translation>
    </message>
    <message>
      <source>bullet</source>
      <translation>mermi</translation>
    </message>
    <message>
      <source>bumper</source>
      <translation>maşinada</translation>
    </message>
    <message>
      <source>busy</source>
      <translation>işi çoq</translation>
    </message>
    <message>
      <source>buy</source>
      <translation>parağa almaq</translation>
    </message>
    <message>
      <source>buyer</source>
      <translation>müşteri</translation>
    </message>
    <message>
      <source>cabin</source>
      <translation>gemi odası</translation>
    </message>
    <message>
      <source>calculation</source>
      <translation>esaplav</translation>
    </message>
    <message>
      <source>call</source>
      <translation>telefonnen</translation>
    </message>
    <message>
      <source>calligraphy</source>
      <translation>dülber yazı</translation>
    </message>
    <message>
      <source>campaign</source>
      <translation>sefer</translation>
    </message>
    <message>
      <source>candy</source>
      <translation>tatlı</translation>
    </message>
    <message>
      <source>cannot delete {0}: it is in use, or you may not change its folder</source>
      <translation>{0} silinmey: qullanıla ya da cilbentini deñiştirmege iziniñiz yoq</translation>
    </message>
    <message>
      <source>cannot finish writing {0}: {1}; all of it is in {2}</source>
      <translation>{0} soñunace yazılmadı: {1}; episi mında: {2}</translation>
    </message>
    <message>
      <source>cannot read your personal data in {0} now: another program has locked it</source>
      <translation>şahsiy malümatıñız ({0}) şimdi oqulmay: başqa programma kilitlegen</translation>
    </message>
    <message>
      <source>cannot read your personal data in {0}: {1}</source>
      <translation>şahsiy malümatıñız ({0}) oqulmay: {1}</translation>
    </message>
    <message>
      <source>cannot read {0}: {1}</source>
      <translation>{0} oqulmay: {1}</translation>
    </message>
    <message>
      <source>cannot read {0}: {1}; check the name and its permissions</source>
      <translation>{0} oqulmay: {1}; adını ve izinlerini teşkeriñiz</translation>
    </message>
    <message>
      <source>cannot write your personal data in {0} now: another program has locked it</source>
      <translation>şahsiy malümatıñız ({0}) şimdi yazılmay: başqa programma kilitlegen</translation>
    </message>
    <message>
      <source>cannot write your personal data in {0}: {1}</source>
      <translation>şahsiy malümatıñız ({0}) yazılmay: {1}</translation>
    </message>
    <message>
      <source>cannot write {0}: {1}; choose another name or folder</source>
      <translation>{0} yazılmay: {1}; başqa ad ya da cilbent saylañız</translation>
    </message>
    <message>
      <source>cannot {0} your personal data in {1} now: another program has locked it</source>
      <translation>şahsiy malümatıñızğa ({1}) şimdi irişilmey ({0}): başqa programma kilitlegen</translation>
    </message>
    <message>
      <source>cannot {0} your personal data in {1}: {2}</source>
      <translation>şahsiy malümatıñızğa ({1}) irişilmey ({0}): {2}</translation>
    </message>
    <message>
      <source>cap</source>
      <translation>baş kiyimi</translation>
    </message>
    <message>
      <source>carat</source>
      <translation>altın saflığı</translation>
    </message>
    <message>
      <source>cardinal</source>
      <translation>miqdar sayısı</translation>
    </message>
    <message>
      <source>care</source>
      <translation>qayğıruv</translation>
    </message>
    <message>
      <source>care for</source>
      <translation>qayğırmaq</translation>
    </message>
    <message>
      <source>carry</source>
      <translation>alıp ketmek</translation>
    </message>
    <message>
      <source>carry out</source>
      <translation>yerine ketirmek</translation>
    </message>
    <message>
      <source>cartridge</source>
      <translation>patron qabı</translation>
    </message>
    <message>
      <source>case</source>
      <translation>vaqia</translation>
    </message>
    <message>
      <source>caste</source>
      <translation>içtimaiy tabaqa</translation>
    </message>
    <message>
      <source>casting</source>
      <translation>maden tökme</translation>
    </message>
    <message>
      <source>castle</source>
      <translation>isar</translation>
    </message>
    <message>
      <source>catch up</source>
      <translation>artından yetmek</translation>
    </message>
    <message>
      <source>cause</source>
      <translation>ğaye; sebep olmaq</translation>
    </message>
    <message>
      <source>celebrate</source>
      <translation>şeñlik yapmaq</translation>
    </message>
    <message>
      <source>celebration</source>
      <translation>eglence</translation>
    </message>
    <message>
      <source>cell</source>
      <translation>hane</translation>
    </message>
    <message>
      <source>certain</source>
      <translation>muayyen</translation>
    </message>
    <message>
      <source>chairman</source>
      <translation>meclis reisi</translation>
    </message>
    <message>
      <source>chamber</source>
      <translation>meclis, birlik</translation>
    </message>
    <message>
      <source>chance</source>
      <translation>imkâniyet</translation>
    </message>
    <message>
      <source>changed</source>
      <translation>deñişti</translation>
    </message>
    <message>
      <source>channel</source>
      <translation>suv yolu</translation>
    </message>
    <message>
      <source>chapter</source>
      <translation>kitapta</translation>
    </message>
    <message>
      <source>chat</source>
      <translation>laqırdı</translation>
    </message>
    <message>
      <source>check</source>
      <translation>teşkermek</translation>
    </message>
    <message>
      <source>chew</source>
      <translation>tişnen ezmek</translation>
    </message>
    <message>
      <source>chief</source>
      <translation>yolbaşçı</translation>
    </message>
    <message>
      <source>chip</source>
      <translation>elektronikada</translation>
    </message>
    <message>
      <source>choice</source>
      <translation>saylap aluv</translation>
    </message>
    <message>
      <source>circle</source>
      <translation>tögerek</translation>
    </message>
    <message>
      <source>circuit</source>
      <translation>elektrikte</translation>
    </message>
    <message>
      <source>circumstances</source>
      <translation>vaziyet</translation>
    </message>
    <message>
      <source>civilisation</source>
      <translation>tsivilizatsiya</translation>
    </message>
    <message>
      <source>claim</source>
      <translation>iddia</translation>
    </message>
    <message>
      <source>classified</source>
      <translation>devlet sırı</translation>
    </message>
    <message>
      <source>clause</source>
      <translation>qanun qısmı</translation>
    </message>
    <message>
      <source>clear</source>
      <translation>añlayışlı</translation>
    </message>
    <message>
      <source>cleric</source>
      <translation>din hadimi</translation>
    </message>
    <message>
      <source>close</source>
      <translation>örtmek</translation>
    </message>
    <message>
      <source>cloth</source>
      <translation>qumaş</translation>
    </message>
    <message>
      <source>clove</source>
      <translation>sarımsaqta</translation>
    </message>
    <message>
      <source>coach</source>
      <translation>trener</translation>
    </message>
    <message>
      <source>coat</source>
      <translation>urba</translation>
    </message>
    <message>
      <source>collar</source>
      <translation>urbada</translation>
    </message>
    <message>
      <source>column</source>
      <translation>sutun</translation>
    </message>
    <message>
      <source>comb</source>
      <translation>saçnı tüzetmek</translation>
    </message>
    <message>
      <source>come true</source>
      <translation>kerçek olmaq</translation>
    </message>
    <message>
      <source>command</source>
      <translation>emir meyli</translation>
    </message>
    <message>
      <source>commit</source>
      <translation>cinayet yapmaq</translation>
    </message>
    <message>
      <source>common</source>
      <translation>umumiy</translation>
    </message>
    <message>
      <source>comply</source>
      <translation>qaidege boysunmaq</translation>
    </message>
    <message>
      <source>component</source>
      <translation>terkip qısmı</translation>
    </message>
    <message>
      <source>computed by a field</source>
      <translation>alannen esaplana</translation>
    </message>
    <message>
      <source>computing</source>
      <translation>informatika</translation>
    </message>
    <message>
      <source>condition</source>
      <translation>talap, şart</translation>
    </message>
    <message>
      <source>confirmed</source>
      <translation>tasdiqlı</translation>
    </message>
    <message>
      <source>confuse</source>
      <translation>şaşırmaq</translation>
    </message>
    <message>
      <source>congratulate</source>
      <translation>tebrik etmek</translation>
    </message>
    <message>
      <source>conjunction</source>
      <translation>bağlayıcı</translation>
    </message>
    <message>
      <source>connect</source>
      <translation>birleştirmek</translation>
    </message>
    <message>
      <source>consider</source>
      <translation>dep bilmek</translation>
    </message>
    <message>
      <source>consist</source>
      <translation>teşkil olunmaq</translation>
    </message>
    <message>
      <source>constantly</source>
      <translation>daima</translation>
    </message>
    <message>
      <source>construction</source>
      <translation>inşaat</translation>
    </message>
    <message>
      <source>contact</source>
      <translation>alâqa</translation>
    </message>
    <message>
      <source>contain</source>
      <translation>içine almaq</translation>
    </message>
    <message>
      <source>container</source>
      <translation>suvuqlıq savutı</translation>
    </message>
    <message>
      <source>contentment</source>
      <translation>şükür etüv</translation>
    </message>
    <message>
      <source>continent</source>
      <translation>materik</translation>
    </message>
    <message>
      <source>control</source>
      <translation>idare etmek</translation>
    </message>
    <message>
      <source>cook</source>
      <translation>aş pişirgen</translation>
    </message>
    <message>
      <source>cookie</source>
      <translation>internette</translation>
    </message>
    <message>
      <source>copy</source>
      <translation>kopiya</translation>
    </message>
    <message>
      <source>cordial</source>
      <translation>candan</translation>
    </message>
    <message>
      <source>cork</source>
      <translation>şişe tıqacı</translation>
    </message>
    <message>
      <source>couch</source>
      <translation>divan</translation>
    </message>
    <message>
      <source>count</source>
      <translation>sayısını tapmaq</translation>
    </message>
    <message>
      <source>counter</source>
      <translation>satış masası</translation>
    </message>
    <message>
      <source>coup</source>
      <translation>akimiyetni devirüv</translation>
    </message>
    <message>
      <source>couple</source>
      <translation>aqay-apay</translation>
    </message>
    <message>
      <source>course</source>
      <translation>ketiş</translation>
    </message>
    <message>
      <source>cover</source>
      <translation>cılt; masrafnı ödemek</translation>
    </message>
    <message>
      <source>crack</source>
      <translation>çatlaq</translation>
    </message>
    <message>
      <source>crate</source>
      <translation>sandıq</translation>
    </message>
    <message>
      <source>crime</source>
      <translation>cinayet</translation>
    </message>
    <message>
      <source>crisis</source>
      <translation>ağır devir</translation>
    </message>
    <message>
      <source>crop</source>
      <translation>bereket</translation>
    </message>
    <message>
      <source>cube</source>
      <translation>geometriyada</translation>
    </message>
    <message>
      <source>current</source>
      <translation>elektrikte</translation>
    </message>
    <message>
      <source>curtain</source>
      <translation>pencere örtüsi</translation>
    </message>
    <message>
      <source>customise</source>
      <translation>özüne uydurmaq</translation>
    </message>
    <message>
      <source>cut</source>
      <translation>pıçaqnen bölmek</translation>
    </message>
    <message>
      <source>cute</source>
      <translation>sevimli</translation>
    </message>
    <message>
      <source>cutting</source>
      <translation>kesüv işi</translation>
    </message>
    <message>
      <source>dagger</source>
      <translation>hancer</translation>
    </message>
    <message>
      <source>dam</source>
      <translation>suv bendi</translation>
    </message>
    <message>
      <source>dandruff</source>
      <translation>saçta</translation>
    </message>
    <message>
      <source>dark</source>
      <translation>renk aqqında</translation>
    </message>
    <message>
      <source>date</source>
      <translation>kün, ay, yıl</translation>
    </message>
    <message>
      <source>december</source>
      <translation>yılnıñ 12-nci ayı</translation>
    </message>
    <message>
      <source>decimal</source>
      <translation>onlıq kesir</translation>
    </message>
    <message>
      <source>decrease</source>
      <translation>azlaşmaq</translation>
    </message>
    <message>
      <source>dedicate</source>
      <translation>bağışlamaq</translation>
    </message>
    <message>
      <source>defect</source>
      <translation>nuqsan</translation>
    </message>
    <message>
      <source>defend</source>
      <translation>müdafaa etmek</translation>
    </message>
    <message>
      <source>degree</source>
      <translation>ölçü; diplom</translation>
    </message>
    <message>
      <source>delete</source>
      <translation>yazını yoq etmek</translation>
    </message>
    <message>
      <source>deliver</source>
      <translation>yerine yetkizmek</translation>
    </message>
    <message>
      <source>demand</source>
      <translation>istek</translation>
    </message>
    <message>
      <source>dense</source>
      <translation>sıq</translation>
    </message>
    <message>
      <source>depart</source>
      <translation>yol almaq</translation>
    </message>
    <message>
      <source>department</source>
      <translation>idare bölügi</translation>
    </message>
    <message>
      <source>deposit</source>
      <translation>maden; para qoymaq</translation>
    </message>
    <message>
      <source>depression</source>
      <translation>ruh tüşkünligi</translation>
    </message>
    <message>
      <source>deputy</source>
      <translation>muavin</translation>
    </message>
    <message>
      <source>description</source>
      <translation>tarif</translation>
    </message>
    <message>
      <source>desk</source>
      <translation>qabul masası</translation>
    </message>
    <message>
      <source>determiner</source>
      <translation>ayırıcı söz</translation>
    </message>
    <message>
      <source>device</source>
      <translation>cihaz</translation>
    </message>
    <message>
      <source>device driver</source>
      <translation>cihaz programması</translation>
    </message>
    <message>
      <source>devote</source>
      <translation>sarf etmek</translation>
    </message>
    <message>
      <source>dialect</source>
      <translation>yerli laqırdı</translation>
    </message>
    <message>
      <source>diameter</source>
      <translation>geometriyada</translation>
    </message>
    <message>
      <source>dice</source>
      <translation>oyun taşı</translation>
    </message>
    <message>
      <source>diet</source>
      <translation>aş rejimi</translation>
    </message>
    <message>
      <source>differ</source>
      <translation>farqlı olmaq</translation>
    </message>
    <message>
      <source>digest</source>
      <translation>azım etmek</translation>
    </message>
    <message>
      <source>diplomatic</source>
      <translation>diplomatiyada</translation>
    </message>
    <message>
      <source>direction</source>
      <translation>yöneliş</translation>
    </message>
    <message>
      <source>disability</source>
      <translation>alillik</translation>
    </message>
    <message>
      <source>discovery</source>
      <translation>tapuv</translation>
    </message>
    <message>
      <source>discuss</source>
      <translation>fikir paylaşmaq</translation>
    </message>
    <message>
      <source>dismiss</source>
      <translation>işten çıqarmaq</translation>
    </message>
    <message>
      <source>display</source>
      <translation>köstermek</translation>
    </message>
    <message>
      <source>distribute</source>
      <translation>paylaştırmaq</translation>
    </message>
    <message>
      <source>do</source>
      <translation>etmek</translation>
    </message>
    <message>
      <source>doll</source>
      <translation>oyuncaq</translation>
    </message>
    <message>
      <source>donate</source>
      <translation>hayriye bermek</translation>
    </message>
    <message>
      <source>dormitory</source>
      <translation>talebe evi</translation>
    </message>
    <message>
      <source>download</source>
      <translation>internetten almaq</translation>
    </message>
    <message>
      <source>draft</source>
      <translation>qaralama</translation>
    </message>
    <message>
      <source>dream</source>
      <translation>arzu</translation>
    </message>
    <message>
      <source>drive</source>
      <translation>maşina aydamaq</translation>
    </message>
    <message>
      <source>driver</source>
      <translation>şoför</translation>
    </message>
    <message>
      <source>drop</source>
      <translation>qoldan tüşürmek</translation>
    </message>
    <message>
      <source>drop by</source>
      <translation>yol üstü kirmek</translation>
    </message>
    <message>
      <source>due</source>
      <translation>tüşken pay</translation>
    </message>
    <message>
      <source>during</source>
      <translation>esnasında</translation>
    </message>
    <message>
      <source>echo word</source>
      <translation>tekrar söz</translation>
    </message>
    <message>
      <source>economy</source>
      <translation>iqtisadiyat</translation>
    </message>
    <message>
      <source>edited</source>
      <translation>tüzetildi</translation>
    </message>
    <message>
      <source>editing</source>
      <translation>film montajı</translation>
    </message>
    <message>
      <source>edition</source>
      <translation>neşir</translation>
    </message>
    <message>
      <source>education</source>
      <translation>tasil</translation>
    </message>
    <message>
      <source>effective</source>
      <translation>neticeli</translation>
    </message>
    <message>
      <source>effectiveness</source>
      <translation>neticelilik</translation>
    </message>
    <message>
      <source>election</source>
      <translation>rey berüv</translation>
    </message>
    <message>
      <source>element</source>
      <translation>unsur</translation>
    </message>
    <message>
      <source>eliminate</source>
      <translation>yarıştan çıqarmaq</translation>
    </message>
    <message>
      <source>embroidery</source>
      <translation>oya, nağış</translation>
    </message>
    <message>
      <source>enact</source>
      <translation>qanun qabul etmek</translation>
    </message>
    <message>
      <source>endure</source>
      <translation>çıdamaq</translation>
    </message>
    <message>
      <source>enlarge</source>
      <translation>ölçüsini arttırmaq</translation>
    </message>
    <message>
      <source>enter data</source>
      <translation>malümat yazmaq</translation>
    </message>
    <message>
      <source>envelope</source>
      <translation>mektüp qabı</translation>
    </message>
    <message>
      <source>environment</source>
      <translation>tabiiy muit</translation>
    </message>
    <message>
      <source>episode</source>
      <translation>serialda</translation>
    </message>
    <message>
      <source>era</source>
      <translation>zaman</translation>
    </message>
    <message>
      <source>essay</source>
      <translation>edebiy janr</translation>
    </message>
    <message>
      <source>evacuate</source>
      <translation>boşatmaq</translation>
    </message>
    <message>
      <source>evacuation</source>
      <translation>boşatuv</translation>
    </message>
    <message>
      <source>event</source>
      <translation>merasim</translation>
    </message>
    <message>
      <source>exact</source>
      <translation>tam</translation>
    </message>
    <message>
      <source>example</source>
      <translation>misal</translation>
    </message>
    <message>
      <source>excavator</source>
      <translation>qazuv maşinası</translation>
    </message>
    <message>
      <source>exhibit</source>
      <translation>sergige qoymaq</translation>
    </message>
    <message>
      <source>exile</source>
      <translation>vatandan quvuluv</translation>
    </message>
    <message>
      <source>existence</source>
      <translation>bar oluv</translation>
    </message>
    <message>
      <source>expel</source>
      <translation>azalıqtan çıqarmaq</translation>
    </message>
    <message>
      <source>experience</source>
      <translation>tecribe</translation>
    </message>
    <message>
      <source>explain</source>
      <translation>añlatmaq</translation>
    </message>
    <message>
      <source>explanation</source>
      <translation>añlatuv</translation>
    </message>
    <message>
      <source>export</source>
      <translation>çetelge satuv</translation>
    </message>
    <message>
      <source>expression</source>
      <translation>ibare</translation>
    </message>
    <message>
      <source>expulsion</source>
      <translation>azalıqtan çıqarıluv</translation>
    </message>
    <message>
      <source>extend</source>
      <translation>ögge uzatmaq</translation>
    </message>
    <message>
      <source>extent</source>
      <translation>ölçü</translation>
    </message>
    <message>
      <source>facade</source>
      <translation>binanıñ ögü</translation>
    </message>
    <message>
      <source>fail</source>
      <translation>imtiandan keçmemek</translation>
    </message>
    <message>
      <source>faint</source>
      <translation>esini coymaq</translation>
    </message>
    <message>
      <source>fall</source>
      <translation>yerge tüşmek</translation>
    </message>
    <message>
      <source>family</source>
      <translation>qoranta</translation>
    </message>
    <message>
      <source>fan</source>
      <translation>taqım tarafdarı; yelpaze</translation>
    </message>
    <message>
      <source>fancy</source>
      <translation>fantaziya</translation>
    </message>
    <message>
      <source>farming</source>
      <translation>köy hocalığı</translation>
    </message>
    <message>
      <source>favouritism</source>
      <translation>qayıruv</translation>
    </message>
    <message>
      <source>feather</source>
      <translation>quşta</translation>
    </message>
    <message>
      <source>fee</source>
      <translation>resmiy tölev</translation>
    </message>
    <message>
      <source>feel</source>
      <translation>is etmek</translation>
    </message>
    <message>
      <source>fever</source>
      <translation>yüksek beden sıcaqlığı</translation>
    </message>
    <message>
      <source>feverish</source>
      <translation>sıcağı olğan</translation>
    </message>
    <message>
      <source>few</source>
      <translation>az</translation>
    </message>
    <message>
      <source>fiction</source>
      <translation>uydurma eser</translation>
    </message>
    <message>
      <source>field</source>
      <translation>ihtisas saası</translation>
    </message>
    <message>
      <source>fiery</source>
      <translation>coşqun</translation>
    </message>
    <message>
      <source>figure</source>
      <translation>sızma</translation>
    </message>
    <message>
      <source>film</source>
      <translation>kamerağa almaq</translation>
    </message>
    <message>
      <source>filming</source>
      <translation>kamerağa aluv</translation>
    </message>
    <message>
      <source>final</source>
      <translation>deñişmez</translation>
    </message>
    <message>
      <source>fine</source>
      <translation>para cezası</translation>
    </message>
    <message>
      <source>fire</source>
      <translation>alev</translation>
    </message>
    <message>
      <source>fish</source>
      <translation>balıq</translation>
    </message>
    <message>
      <source>fit</source>
      <translation>uyğun kelmek</translation>
    </message>
    <message>
      <source>flat</source>
      <translation>kvartira; yalpaq</translation>
    </message>
    <message>
      <source>floor</source>
      <translation>bina qatı; töşeme</translation>
    </message>
    <message>
      <source>flower</source>
      <translation>çeçek</translation>
    </message>
    <message>
      <source>focus</source>
      <translation>diqqat toplamaq</translation>
    </message>
    <message>
      <source>folder</source>
      <translation>cilbent</translation>
    </message>
    <message>
      <source>follow</source>
      <translation>artından ketmek</translation>
    </message>
    <message>
      <source>food</source>
      <translation>aş</translation>
    </message>
    <message>
      <source>foothill</source>
      <translation>dağnıñ tübü</translation>
    </message>
    <message>
      <source>foreign</source>
      <translation>çetelli</translation>
    </message>
    <message>
      <source>forgive</source>
      <translation>afu etmek</translation>
    </message>
    <message>
      <source>form</source>
      <translation>şekil</translation>
    </message>
    <message>
      <source>formal continuous</source>
      <translation>devamlı şimdiki zaman</translation>
    </message>
    <message>
      <source>former</source>
      <translation>evelki</translation>
    </message>
    <message>
      <source>found</source>
      <translation>temelini qoymaq</translation>
    </message>
    <message>
      <source>founding</source>
      <translation>temel qoyuluv</translation>
    </message>
    <message>
      <source>frame</source>
      <translation>filmde</translation>
    </message>
    <message>
      <source>free</source>
      <translation>meşğul degil</translation>
    </message>
    <message>
      <source>from the memory</source>
      <translation>tercime afızasından</translation>
    </message>
    <message>
      <source>front</source>
      <translation>cenkte</translation>
    </message>
    <message>
      <source>frost</source>
      <translation>ayaz</translation>
    </message>
    <message>
      <source>fund</source>
      <translation>para menbası</translation>
    </message>
    <message>
      <source>future</source>
      <translation>kesen-kes kelecek zaman</translation>
    </message>
    <message>
      <source>gain</source>
      <translation>elde etmek</translation>
    </message>
    <message>
      <source>game</source>
      <translation>eglence, matç</translation>
    </message>
    <message>
      <source>gas cylinder</source>
      <translation>gaz savutı</translation>
    </message>
    <message>
      <source>gather</source>
      <translation>bir yerge cıymaq</translation>
    </message>
    <message>
      <source>gem</source>
      <translation>qıymetli taş</translation>
    </message>
    <message>
      <source>generation</source>
      <translation>aqranlar</translation>
    </message>
    <message>
      <source>genre</source>
      <translation>sanatta</translation>
    </message>
    <message>
      <source>get along</source>
      <translation>til tapmaq</translation>
    </message>
    <message>
      <source>get involved</source>
      <translation>işke qoşulmaq</translation>
    </message>
    <message>
      <source>get stuck</source>
      <translation>ilişip qalmaq</translation>
    </message>
    <message>
      <source>gland</source>
      <translation>ifrazat organı</translation>
    </message>
    <message>
      <source>go down</source>
      <translation>aşağı ketmek</translation>
    </message>
    <message>
      <source>go numb</source>
      <translation>duymaz olmaq</translation>
    </message>
    <message>
      <source>go up</source>
      <translation>yükselmek</translation>
    </message>
    <message>
      <source>goal</source>
      <translation>futbolda</translation>
    </message>
    <message>
      <source>goods</source>
      <translation>satılğan eşya</translation>
    </message>
    <message>
      <source>grade</source>
      <translation>mektep baası</translation>
    </message>
    <message>
      <source>graduate</source>
      <translation>oquvnı bitirmek</translation>
    </message>
    <message>
      <source>grater</source>
      <translation>aşhane aleti</translation>
    </message>
    <message>
      <source>greet</source>
      <translation>kelgenni selâmlamaq</translation>
    </message>
    <message>
      <source>grief</source>
      <translation>keder</translation>
    </message>
    <message>
      <source>grieving</source>
      <translation>yaslı</translation>
    </message>
    <message>
      <source>grow</source>
      <translation>ösmek</translation>
    </message>
    <message>
      <source>grumble</source>
      <translation>homurdanmaq</translation>
    </message>
    <message>
      <source>grumpy</source>
      <translation>huysız</translation>
    </message>
    <message>
      <source>guardian</source>
      <translation>balağa mesül kişi</translation>
    </message>
    <message>
      <source>guessed</source>
      <translation>tahminiy</translation>
    </message>
    <message>
      <source>guide</source>
      <translation>qılavuz</translation>
    </message>
    <message>
      <source>habitual</source>
      <translation>belgisiz kelecek zaman</translation>
    </message>
    <message>
      <source>hair</source>
      <translation>qıl</translation>
    </message>
    <message>
      <source>hall</source>
      <translation>büyük oda</translation>
    </message>
    <message>
      <source>handbook</source>
      <translation>qullanma</translation>
    </message>
    <message>
      <source>handle</source>
      <translation>tutqıç</translation>
    </message>
    <message>
      <source>handover</source>
      <translation>teslim</translation>
    </message>
    <message>
      <source>hang out</source>
      <translation>vaqıt keçirmek</translation>
    </message>
    <message>
      <source>happen</source>
      <translation>olıp keçmek</translation>
    </message>
    <message>
      <source>hard</source>
      <translation>qattı</translation>
    </message>
    <message>
      <source>hardly</source>
      <translation>qıyınlıqnen</translation>
    </message>
    <message>
      <source>hardship</source>
      <translation>qıyınlıq</translation>
    </message>
    <message>
      <source>harsh</source>
      <translation>qaba</translation>
    </message>
    <message>
      <source>hashish</source>
      <translation>narkotik</translation>
    </message>
    <message>
      <source>have taken</source>
      <translation>almağa mecbur etmek</translation>
    </message>
    <message>
      <source>he</source>
      <translation>III şahıs teklik</translation>
    </message>
    <message>
      <source>he/she/it</source>
      <translation>III şahıs teklik</translation>
    </message>
    <message>
      <source>head</source>
      <translation>yolbaşçı</translation>
    </message>
    <message>
      <source>headgear</source>
      <translation>baş kiyimi</translation>
    </message>
    <message>
      <source>heading</source>
      <translation>serleva</translation>
    </message>
    <message>
      <source>heal</source>
      <translation>tüzelmek</translation>
    </message>
    <message>
      <source>hear</source>
      <translation>qulaqnen duymaq</translation>
    </message>
    <message>
      <source>heavy</source>
      <translation>yengil olmağan</translation>
    </message>
    <message>
      <source>heed</source>
      <translation>emiyet bermek</translation>
    </message>
    <message>
      <source>height</source>
      <translation>yükseklik</translation>
    </message>
    <message>
      <source>herd</source>
      <translation>ayvan baqmaq</translation>
    </message>
    <message>
      <source>hidden</source>
      <translation>gizli</translation>
    </message>
    <message>
      <source>hide</source>
      <translation>gizlemek</translation>
    </message>
    <message>
      <source>high</source>
      <translation>seviyesi yuqarı</translation>
    </message>
    <message>
      <source>history</source>
      <translation>keçmiş aqqında ilim</translation>
    </message>
    <message>
      <source>hit</source>
      <translation>urulmaq</translation>
    </message>
    <message>
      <source>hive</source>
      <translation>balqurt yuvası</translation>
    </message>
    <message>
      <source>hoe</source>
      <translation>bağça aleti</translation>
    </message>
    <message>
      <source>hold</source>
      <translation>qolda saqlamaq</translation>
    </message>
    <message>
      <source>home</source>
      <translation>ev</translation>
    </message>
    <message>
      <source>homeland</source>
      <translation>vatan</translation>
    </message>
    <message>
      <source>hose</source>
      <translation>suv borusı</translation>
    </message>
    <message>
      <source>host</source>
      <translation>yayın alıp barmaq</translation>
    </message>
    <message>
      <source>hot</source>
      <translation>pek sıcaq</translation>
    </message>
    <message>
      <source>housing estate</source>
      <translation>evler toplumı</translation>
    </message>
    <message>
      <source>hurt</source>
      <translation>ağrı bermek</translation>
    </message>
    <message>
      <source>id card</source>
      <translation>vesiqa</translation>
    </message>
    <message>
      <source>identity</source>
      <translation>şahsiyet</translation>
    </message>
    <message>
      <source>illegal</source>
      <translation>qanunsız</translation>
    </message>
    <message>
      <source>illness</source>
      <translation>hastalıq</translation>
    </message>
    <message>
      <source>impact</source>
      <translation>çarpışuv</translation>
    </message>
    <message>
      <source>indifferent</source>
      <translation>lâqayt</translation>
    </message>
    <message>
      <source>infect</source>
      <translation>hastalıq yuqmaq</translation>
    </message>
    <message>
      <source>influx</source>
      <translation>kütleviy kelüv</translation>
    </message>
    <message>
      <source>ingredient</source>
      <translation>aşqa qoşulğan</translation>
    </message>
    <message>
      <source>initiative</source>
      <translation>ilk adım</translation>
    </message>
    <message>
      <source>injection</source>
      <translation>inyektsiya</translation>
    </message>
    <message>
      <source>injury</source>
      <translation>yaralanuv</translation>
    </message>
    <message>
      <source>inn</source>
      <translation>qonaq yeri</translation>
    </message>
    <message>
      <source>insert</source>
      <translation>içine qoymaq</translation>
    </message>
    <message>
      <source>install</source>
      <translation>programma qurmaq</translation>
    </message>
    <message>
      <source>instil</source>
      <translation>fikir siñdirmek</translation>
    </message>
    <message>
      <source>instrument</source>
      <translation>çalğı aleti</translation>
    </message>
    <message>
      <source>insurance</source>
      <translation>teminat añlaşması</translation>
    </message>
    <message>
      <source>intense</source>
      <translation>şiddetli</translation>
    </message>
    <message>
      <source>intensify</source>
      <translation>küçlenmek</translation>
    </message>
    <message>
      <source>intensity</source>
      <translation>küç derecesi</translation>
    </message>
    <message>
      <source>intent</source>
      <translation>niyet</translation>
    </message>
    <message>
      <source>interfere</source>
      <translation>arağa kirmek</translation>
    </message>
    <message>
      <source>interjection</source>
      <translation>nida</translation>
    </message>
    <message>
      <source>interval</source>
      <translation>aradaki vaqıt</translation>
    </message>
    <message>
      <source>intestine</source>
      <translation>içek</translation>
    </message>
    <message>
      <source>intimidate</source>
      <translation>közüni qorquzmaq</translation>
    </message>
    <message>
      <source>invent</source>
      <translation>özünden çıqarmaq</translation>
    </message>
    <message>
      <source>issue</source>
      <translation>mecmuada</translation>
    </message>
    <message>
      <source>jam</source>
      <translation>yol tıqanuvı</translation>
    </message>
    <message>
      <source>january</source>
      <translation>yılnıñ 1-nci ayı</translation>
    </message>
    <message>
      <source>jar</source>
      <translation>topraq savut</translation>
    </message>
    <message>
      <source>joint</source>
      <translation>beraber yapılğan</translation>
    </message>
    <message>
      <source>joke</source>
      <translation>külkülü ikâye</translation>
    </message>
    <message>
      <source>judgement</source>
      <translation>fikir, üküm</translation>
    </message>
    <message>
      <source>judiciary</source>
      <translation>mahkeme akimiyeti</translation>
    </message>
    <message>
      <source>jump</source>
      <translation>sekirmek</translation>
    </message>
    <message>
      <source>keep</source>
      <translation>qorçalamaq</translation>
    </message>
    <message>
      <source>khan</source>
      <translation>ükümdar</translation>
    </message>
    <message>
      <source>kidnap</source>
      <translation>zornen alıp ketmek</translation>
    </message>
    <message>
      <source>kind</source>
      <translation>soy</translation>
    </message>
    <message>
      <source>kitchen mortar</source>
      <translation>tüyüv savutı</translation>
    </message>
    <message>
      <source>kite</source>
      <translation>yırtıcı quş</translation>
    </message>
    <message>
      <source>knock</source>
      <translation>qapu qaqmaq</translation>
    </message>
    <message>
      <source>known</source>
      <translation>malüm</translation>
    </message>
    <message>
      <source>label</source>
      <translation>etiket</translation>
    </message>
    <message>
      <source>ladle</source>
      <translation>büyük qaşıq</translation>
    </message>
    <message>
      <source>lamp</source>
      <translation>lampa</translation>
    </message>
    <message>
      <source>land</source>
      <translation>yerge qonmaq</translation>
    </message>
    <message>
      <source>land measure</source>
      <translation>topraq ölçüsi</translation>
    </message>
    <message>
      <source>landing</source>
      <translation>yalığa asker tüşürüv</translation>
    </message>
    <message>
      <source>lantern</source>
      <translation>qol lampası</translation>
    </message>
    <message>
      <source>lap</source>
      <translation>yarışta</translation>
    </message>
    <message>
      <source>last</source>
      <translation>devam etmek</translation>
    </message>
    <message>
      <source>law</source>
      <translation>uquq</translation>
    </message>
    <message>
      <source>lawsuit</source>
      <translation>mahkemede</translation>
    </message>
    <message>
      <source>lay down</source>
      <translation>yatqızmaq</translation>
    </message>
    <message>
      <source>layer</source>
      <translation>tabaqa</translation>
    </message>
    <message>
      <source>lead</source>
      <translation>maden</translation>
    </message>
    <message>
      <source>leadership</source>
      <translation>yolbaşçılar</translation>
    </message>
    <message>
      <source>lean</source>
      <translation>tayanmaq; esaslanmaq</translation>
    </message>
    <message>
      <source>lean on</source>
      <translation>yaslanmaq</translation>
    </message>
    <message>
      <source>leave</source>
      <translation>terk etmek</translation>
    </message>
    <message>
      <source>let</source>
      <translation>kirağa bermek</translation>
    </message>
    <message>
      <source>letter</source>
      <translation>arif</translation>
    </message>
    <message>
      <source>licence</source>
      <translation>ruhset</translation>
    </message>
    <message>
      <source>lid</source>
      <translation>savut örtüsi</translation>
    </message>
    <message>
      <source>life</source>
      <translation>yaşayış</translation>
    </message>
    <message>
      <source>lift</source>
      <translation>yuqarı kötermek</translation>
    </message>
    <message>
      <source>lighthouse</source>
      <translation>deñiz qullesi</translation>
    </message>
    <message>
      <source>like</source>
      <translation>begenmek</translation>
    </message>
    <message>
      <source>limit</source>
      <translation>soñki derece</translation>
    </message>
    <message>
      <source>line</source>
      <translation>sızıq</translation>
    </message>
    <message>
      <source>link</source>
      <translation>bağ</translation>
    </message>
    <message>
      <source>list item</source>
      <translation>cedvel maddesi</translation>
    </message>
    <message>
      <source>listing</source>
      <translation>tafsilâtlı cedvel</translation>
    </message>
    <message>
      <source>live</source>
      <translation>doğrudan yayın</translation>
    </message>
    <message>
      <source>livestock</source>
      <translation>tuvar</translation>
    </message>
    <message>
      <source>living room</source>
      <translation>oturuv odası</translation>
    </message>
    <message>
      <source>loaf</source>
      <translation>ötmek</translation>
    </message>
    <message>
      <source>locked</source>
      <translation>kilitli</translation>
    </message>
    <message>
      <source>log</source>
      <translation>terek kevdesi</translation>
    </message>
    <message>
      <source>look</source>
      <translation>köz taşlamaq</translation>
    </message>
    <message>
      <source>look after</source>
      <translation>qayğırmaq</translation>
    </message>
    <message>
      <source>lose</source>
      <translation>ğayıp etmek</translation>
    </message>
    <message>
      <source>lose weight</source>
      <translation>kilo taşlamaq</translation>
    </message>
    <message>
      <source>loud</source>
      <translation>ses aqqında</translation>
    </message>
    <message>
      <source>love</source>
      <translation>sevgi</translation>
    </message>
    <message>
      <source>low</source>
      <translation>yüksek olmağan</translation>
    </message>
    <message>
      <source>lower</source>
      <translation>eksiltmek</translation>
    </message>
    <message>
      <source>luck</source>
      <translation>baht</translation>
    </message>
    <message>
      <source>lute</source>
      <translation>telli çalğı</translation>
    </message>
    <message>
      <source>machine</source>
      <translation>stanok</translation>
    </message>
    <message>
      <source>magnitude</source>
      <translation>zelzele küçü</translation>
    </message>
    <message>
      <source>maintenance</source>
      <translation>tehnikiy hızmet</translation>
    </message>
    <message>
      <source>make do</source>
      <translation>qanaat etmek</translation>
    </message>
    <message>
      <source>management</source>
      <translation>idare etüv</translation>
    </message>
    <message>
      <source>mandate</source>
      <translation>vekâlet idaresi</translation>
    </message>
    <message>
      <source>mantle</source>
      <translation>yer qatı</translation>
    </message>
    <message>
      <source>mark</source>
      <translation>belgi</translation>
    </message>
    <message>
      <source>marked as another language</source>
      <translation>başqa til olaraq işaretlengen</translation>
    </message>
    <message>
      <source>marked not to translate</source>
      <translation>tercime etilmesin dep işaretlengen</translation>
    </message>
    <message>
      <source>market</source>
      <translation>alış-veriş yeri</translation>
    </message>
    <message>
      <source>markup that is not understood</source>
      <translation>añlaşılmağan işaretleme</translation>
    </message>
    <message>
      <source>means</source>
      <translation>vasta</translation>
    </message>
    <message>
      <source>measure</source>
      <translation>çare</translation>
    </message>
    <message>
      <source>medal</source>
      <translation>medal</translation>
    </message>
    <message>
      <source>media</source>
      <translation>matbuat</translation>
    </message>
    <message>
      <source>medicine</source>
      <translation>tıbbiyet</translation>
    </message>
    <message>
      <source>meeting</source>
      <translation>buluşuv</translation>
    </message>
    <message>
      <source>melody</source>
      <translation>ezgi</translation>
    </message>
    <message>
      <source>member of parliament</source>
      <translation>parlament azası</translation>
    </message>
    <message>
      <source>membrane</source>
      <translation>ince perde</translation>
    </message>
    <message>
      <source>metal</source>
      <translation>metal</translation>
    </message>
    <message>
      <source>military</source>
      <translation>arbiy iş</translation>
    </message>
    <message>
      <source>military unit</source>
      <translation>arbiy</translation>
    </message>
    <message>
      <source>mince</source>
      <translation>ufaq toğramaq</translation>
    </message>
    <message>
      <source>mine</source>
      <translation>şahta</translation>
    </message>
    <message>
      <source>miss</source>
      <translation>yetişip olamamaq</translation>
    </message>
    <message>
      <source>mix</source>
      <translation>bir-birine qoşulmaq</translation>
    </message>
    <message>
      <source>mockery</source>
      <translation>mısqıl</translation>
    </message>
    <message>
      <source>moon</source>
      <translation>kök cismi</translation>
    </message>
    <message>
      <source>more</source>
      <translation>ziyade</translation>
    </message>
    <message>
      <source>mortar</source>
      <translation>qurucılıq qarışması</translation>
    </message>
    <message>
      <source>mortar gun</source>
      <translation>silâ</translation>
    </message>
    <message>
      <source>moth</source>
      <translation>gece köbelegi</translation>
    </message>
    <message>
      <source>mouth</source>
      <translation>beden azası</translation>
    </message>
    <message>
      <source>movement</source>
      <translation>sanat, fikir areketi</translation>
    </message>
    <message>
      <source>multiplication</source>
      <translation>riyaziyatta</translation>
    </message>
    <message>
      <source>multiply</source>
      <translation>riyaziyatta</translation>
    </message>
    <message>
      <source>mushroom</source>
      <translation>aşalğan ösümlik</translation>
    </message>
    <message>
      <source>music</source>
      <translation>muzıka</translation>
    </message>
    <message>
      <source>mystery</source>
      <translation>gizli şey</translation>
    </message>
    <message>
      <source>naive</source>
      <translation>tez inanğan</translation>
    </message>
    <message>
      <source>naivety</source>
      <translation>tez inanuv</translation>
    </message>
    <message>
      <source>name</source>
      <translation>has isim</translation>
    </message>
    <message>
      <source>nap</source>
      <translation>qalğıma</translation>
    </message>
    <message>
      <source>nature</source>
      <translation>tabiat</translation>
    </message>
    <message>
      <source>negative</source>
      <translation>menfiy</translation>
    </message>
    <message>
      <source>nerve</source>
      <translation>bedende</translation>
    </message>
    <message>
      <source>net</source>
      <translation>balıq ağı</translation>
    </message>
    <message>
      <source>net amount</source>
      <translation>temiz miqdar</translation>
    </message>
    <message>
      <source>network</source>
      <translation>şebeke</translation>
    </message>
    <message>
      <source>next</source>
      <translation>soñraki</translation>
    </message>
    <message>
      <source>no dictionary entry</source>
      <translation>luğatta yoq</translation>
    </message>
    <message>
      <source>no dictionary leads from {0} to {1}</source>
      <translation>{0} → {1} yönelişinde luğat yoq</translation>
    </message>
    <message>
      <source>no form</source>
      <translation>şekil yapılmadı</translation>
    </message>
    <message>
      <source>no owner</source>
      <translation>mülkiyet yalğaması yoq</translation>
    </message>
    <message>
      <source>no root</source>
      <translation>tamır tapılmadı</translation>
    </message>
    <message>
      <source>no suffix</source>
      <translation>yalğamasız</translation>
    </message>
    <message>
      <source>not saved</source>
      <translation>saqlanmadı</translation>
    </message>
    <message>
      <source>not spare</source>
      <translation>acımamaq</translation>
    </message>
    <message>
      <source>note</source>
      <translation>qayd</translation>
    </message>
    <message>
      <source>notice</source>
      <translation>sezmek</translation>
    </message>
    <message>
      <source>noun</source>
      <translation>isim</translation>
    </message>
    <message>
      <source>nucleus</source>
      <translation>atomda, üceyrede</translation>
    </message>
    <message>
      <source>number</source>
      <translation>sayı</translation>
    </message>
    <message>
      <source>number plate</source>
      <translation>maşina nomeri</translation>
    </message>
    <message>
      <source>numbered</source>
      <translation>nomerli</translation>
    </message>
    <message>
      <source>nut</source>
      <translation>boltnıñ çifti</translation>
    </message>
    <message>
      <source>oar</source>
      <translation>qayıqta</translation>
    </message>
    <message>
      <source>object</source>
      <translation>tüşüm kelişi</translation>
    </message>
    <message>
      <source>obstacle</source>
      <translation>engel</translation>
    </message>
    <message>
      <source>october</source>
      <translation>yılnıñ 10-ncı ayı</translation>
    </message>
    <message>
      <source>offend</source>
      <translation>hatirini qaldırmaq</translation>
    </message>
    <message>
      <source>office</source>
      <translation>müessise; vazife</translation>
    </message>
    <message>
      <source>old</source>
      <translation>yañı olmağan</translation>
    </message>
    <message>
      <source>open</source>
      <translation>qapalını açmaq</translation>
    </message>
    <message>
      <source>operate</source>
      <translation>işlemek (maşina)</translation>
    </message>
    <message>
      <source>opinion</source>
      <translation>fikir</translation>
    </message>
    <message>
      <source>opposite</source>
      <translation>zıt</translation>
    </message>
    <message>
      <source>order</source>
      <translation>tertip</translation>
    </message>
    <message>
      <source>ordinal</source>
      <translation>sıra sayısı</translation>
    </message>
    <message>
      <source>ore</source>
      <translation>çiy maden</translation>
    </message>
    <message>
      <source>organise</source>
      <translation>teşkil etmek</translation>
    </message>
    <message>
      <source>organization</source>
      <translation>teşkilât</translation>
    </message>
    <message>
      <source>oven</source>
      <translation>pişirüv sobası</translation>
    </message>
    <message>
      <source>overalls</source>
      <translation>iş urbası</translation>
    </message>
    <message>
      <source>overturn</source>
      <translation>qararnı bozmaq</translation>
    </message>
    <message>
      <source>page margin</source>
      <translation>saife kenarı</translation>
    </message>
    <message>
      <source>paid</source>
      <translation>tölevli</translation>
    </message>
    <message>
      <source>pain</source>
      <translation>ağrı</translation>
    </message>
    <message>
      <source>painting</source>
      <translation>ressamlıq eseri</translation>
    </message>
    <message>
      <source>pair</source>
      <translation>ekilik</translation>
    </message>
    <message>
      <source>palm and fingers</source>
      <translation>avuç ve parmaqlar</translation>
    </message>
    <message>
      <source>parlour</source>
      <translation>hızmet yeri</translation>
    </message>
    <message>
      <source>part</source>
      <translation>qısım</translation>
    </message>
    <message>
      <source>part of the text is not translated yet; export when it is done</source>
      <translation>metinniñ bir qısmı daa tercime etilmedi; bitken soñ eksport etiñiz</translation>
    </message>
    <message>
      <source>party</source>
      <translation>ziyafet</translation>
    </message>
    <message>
      <source>pass</source>
      <translation>topnı berüv</translation>
    </message>
    <message>
      <source>passive</source>
      <translation>meçul derece</translation>
    </message>
    <message>
      <source>past</source>
      <translation>kesen-kes keçken zaman</translation>
    </message>
    <message>
      <source>paste</source>
      <translation>buferden qoymaq</translation>
    </message>
    <message>
      <source>peak</source>
      <translation>dağ töpesi</translation>
    </message>
    <message>
      <source>peel</source>
      <translation>qabuğını çıqarmaq</translation>
    </message>
    <message>
      <source>perfect</source>
      <translation>neticeli keçken zaman</translation>
    </message>
    <message>
      <source>period</source>
      <translation>devir</translation>
    </message>
    <message>
      <source>permission</source>
      <translation>ruhset</translation>
    </message>
    <message>
      <source>personal</source>
      <translation>şahıs</translation>
    </message>
    <message>
      <source>phone</source>
      <translation>telefon etmek</translation>
    </message>
    <message>
      <source>photograph</source>
      <translation>resimge almaq</translation>
    </message>
    <message>
      <source>pick up</source>
      <translation>yerden kötermek</translation>
    </message>
    <message>
      <source>picture</source>
      <translation>tasvir</translation>
    </message>
    <message>
      <source>piece</source>
      <translation>kesek</translation>
    </message>
    <message>
      <source>pill</source>
      <translation>ilâc</translation>
    </message>
    <message>
      <source>pitch</source>
      <translation>oyun meydanı</translation>
    </message>
    <message>
      <source>pity</source>
      <translation>merhamet etmek</translation>
    </message>
    <message>
      <source>plane</source>
      <translation>dülger aleti</translation>
    </message>
    <message>
      <source>plant</source>
      <translation>topraqqa saçmaq</translation>
    </message>
    <message>
      <source>planting</source>
      <translation>fidan saçuv</translation>
    </message>
    <message>
      <source>play</source>
      <translation>muzıka icra etmek</translation>
    </message>
    <message>
      <source>plug</source>
      <translation>elektrikte</translation>
    </message>
    <message>
      <source>plural</source>
      <translation>çoqluq</translation>
    </message>
    <message>
      <source>point</source>
      <translation>benek; mesele</translation>
    </message>
    <message>
      <source>pointing</source>
      <translation>işaret</translation>
    </message>
    <message>
      <source>police</source>
      <translation>politsiya idaresi</translation>
    </message>
    <message>
      <source>political</source>
      <translation>siyasiy</translation>
    </message>
    <message>
      <source>politics</source>
      <translation>siyaset</translation>
    </message>
    <message>
      <source>poppy</source>
      <translation>çeçek</translation>
    </message>
    <message>
      <source>portray</source>
      <translation>rol oynamaq</translation>
    </message>
    <message>
      <source>positive</source>
      <translation>müsbet</translation>
    </message>
    <message>
      <source>post</source>
      <translation>hızmet yeri</translation>
    </message>
    <message>
      <source>postposition</source>
      <translation>munasebetçi</translation>
    </message>
    <message>
      <source>practice</source>
      <translation>ameliyat</translation>
    </message>
    <message>
      <source>present</source>
      <translation>şimdiki zaman (haberlik)</translation>
    </message>
    <message>
      <source>present continuous</source>
      <translation>şimdiki zaman</translation>
    </message>
    <message>
      <source>presenter</source>
      <translation>yayın alıp barğan</translation>
    </message>
    <message>
      <source>president</source>
      <translation>devlet başı</translation>
    </message>
    <message>
      <source>press</source>
      <translation>sıqmaq</translation>
    </message>
    <message>
      <source>pressure</source>
      <translation>zorlav</translation>
    </message>
    <message>
      <source>presumed past</source>
      <translation>tahminiy keçken zaman</translation>
    </message>
    <message>
      <source>print</source>
      <translation>neşir etmek</translation>
    </message>
    <message>
      <source>prison</source>
      <translation>apishanede</translation>
    </message>
    <message>
      <source>private</source>
      <translation>şahsiy</translation>
    </message>
    <message>
      <source>privatise</source>
      <translation>hususiy sektorğa satmaq</translation>
    </message>
    <message>
      <source>prize</source>
      <translation>yarış bahşışı</translation>
    </message>
    <message>
      <source>process</source>
      <translation>işlevden keçirmek</translation>
    </message>
    <message>
      <source>processing</source>
      <translation>işlevden keçirüv</translation>
    </message>
    <message>
      <source>procession</source>
      <translation>merasim yürüşi</translation>
    </message>
    <message>
      <source>product</source>
      <translation>mamulât</translation>
    </message>
    <message>
      <source>production</source>
      <translation>çıqaruv</translation>
    </message>
    <message>
      <source>prolong</source>
      <translation>müddetni arttırmaq</translation>
    </message>
    <message>
      <source>promise</source>
      <translation>vade</translation>
    </message>
    <message>
      <source>pronoun</source>
      <translation>zamir</translation>
    </message>
    <message>
      <source>propeller</source>
      <translation>aylanğan qanat</translation>
    </message>
    <message>
      <source>property</source>
      <translation>mülkiyet</translation>
    </message>
    <message>
      <source>protest</source>
      <translation>narazılıq</translation>
    </message>
    <message>
      <source>provision</source>
      <translation>qanun maddesi</translation>
    </message>
    <message>
      <source>publication</source>
      <translation>neşir</translation>
    </message>
    <message>
      <source>publish</source>
      <translation>neşir etmek</translation>
    </message>
    <message>
      <source>pull</source>
      <translation>tartmaq</translation>
    </message>
    <message>
      <source>punctuation</source>
      <translation>toqtav işareti</translation>
    </message>
    <message>
      <source>punishment</source>
      <translation>cezalandıruv</translation>
    </message>
    <message>
      <source>pure</source>
      <translation>temiz</translation>
    </message>
    <message>
      <source>purity</source>
      <translation>temizlik</translation>
    </message>
    <message>
      <source>pursue</source>
      <translation>maqsat közlemek</translation>
    </message>
    <message>
      <source>quantity</source>
      <translation>belgisiz</translation>
    </message>
    <message>
      <source>quatrain</source>
      <translation>halq dörtlügi</translation>
    </message>
    <message>
      <source>question</source>
      <translation>sual dereceligi</translation>
    </message>
    <message>
      <source>queue</source>
      <translation>beklev sırası</translation>
    </message>
    <message>
      <source>quit</source>
      <translation>vazgeçmek</translation>
    </message>
    <message>
      <source>raid</source>
      <translation>basqın</translation>
    </message>
    <message>
      <source>raise</source>
      <translation>terbiyelemek</translation>
    </message>
    <message>
      <source>ram</source>
      <translation>erkek qoy</translation>
    </message>
    <message>
      <source>range</source>
      <translation>çeşitlilik</translation>
    </message>
    <message>
      <source>rape</source>
      <translation>cinsiy zorbalıq</translation>
    </message>
    <message>
      <source>rate</source>
      <translation>fayız, seviye</translation>
    </message>
    <message>
      <source>ratio</source>
      <translation>tenasüp</translation>
    </message>
    <message>
      <source>read</source>
      <translation>yazını oqumaq</translation>
    </message>
    <message>
      <source>receipt</source>
      <translation>tölev vesiqası</translation>
    </message>
    <message>
      <source>receiver</source>
      <translation>cihaz</translation>
    </message>
    <message>
      <source>recipe</source>
      <translation>aşnıñ azırlanuvı</translation>
    </message>
    <message>
      <source>reconnaissance</source>
      <translation>arbiy közetüv</translation>
    </message>
    <message>
      <source>record</source>
      <translation>qayd etmek</translation>
    </message>
    <message>
      <source>recording</source>
      <translation>ses, körüniş</translation>
    </message>
    <message>
      <source>reed</source>
      <translation>qamış</translation>
    </message>
    <message>
      <source>reflexive</source>
      <translation>qaytım derecesi</translation>
    </message>
    <message>
      <source>regime</source>
      <translation>idare usulı</translation>
    </message>
    <message>
      <source>regiment</source>
      <translation>arbiy bölük</translation>
    </message>
    <message>
      <source>register</source>
      <translation>qayd defteri</translation>
    </message>
    <message>
      <source>registration</source>
      <translation>yazıluv</translation>
    </message>
    <message>
      <source>regulate</source>
      <translation>nizamğa qoymaq</translation>
    </message>
    <message>
      <source>relations</source>
      <translation>alâqalar</translation>
    </message>
    <message>
      <source>relay</source>
      <translation>haber yetkizmek</translation>
    </message>
    <message>
      <source>release</source>
      <translation>azat etüv</translation>
    </message>
    <message>
      <source>religion</source>
      <translation>din</translation>
    </message>
    <message>
      <source>remote</source>
      <translation>uzaqtan idare cihazı</translation>
    </message>
    <message>
      <source>remove</source>
      <translation>alıp taşlamaq</translation>
    </message>
    <message>
      <source>render</source>
      <translation>hızmet etmek</translation>
    </message>
    <message>
      <source>rent</source>
      <translation>kiralamaq</translation>
    </message>
    <message>
      <source>repair shop</source>
      <translation>tamirhane</translation>
    </message>
    <message>
      <source>repaired from a {percent}% match</source>
      <translation>{percent}% uyğunlıqtan keliştirildi</translation>
    </message>
    <message>
      <source>repel</source>
      <translation>keri quvmaq</translation>
    </message>
    <message>
      <source>reply</source>
      <translation>cevaplamaq</translation>
    </message>
    <message>
      <source>reported past</source>
      <translation>belgisiz keçken zaman</translation>
    </message>
    <message>
      <source>representation</source>
      <translation>vekillik</translation>
    </message>
    <message>
      <source>reside</source>
      <translation>yaşamaq</translation>
    </message>
    <message>
      <source>resource</source>
      <translation>imkân</translation>
    </message>
    <message>
      <source>respect</source>
      <translation>cihet</translation>
    </message>
    <message>
      <source>return</source>
      <translation>keri kelmek</translation>
    </message>
    <message>
      <source>reward</source>
      <translation>emekniñ qarşılığı</translation>
    </message>
    <message>
      <source>rice</source>
      <translation>aşlıq</translation>
    </message>
    <message>
      <source>right</source>
      <translation>yañlış olmağan</translation>
    </message>
    <message>
      <source>ring</source>
      <translation>çañ sesi bermek</translation>
    </message>
    <message>
      <source>rink</source>
      <translation>buz meydanı</translation>
    </message>
    <message>
      <source>rise</source>
      <translation>köterilmek</translation>
    </message>
    <message>
      <source>riverbed</source>
      <translation>özen yolu</translation>
    </message>
    <message>
      <source>rob</source>
      <translation>talamaq</translation>
    </message>
    <message>
      <source>role</source>
      <translation>eser qaramanı</translation>
    </message>
    <message>
      <source>roll out</source>
      <translation>hamır yaymaq</translation>
    </message>
    <message>
      <source>rookie</source>
      <translation>tecribesiz</translation>
    </message>
    <message>
      <source>round</source>
      <translation>basamaq</translation>
    </message>
    <message>
      <source>row</source>
      <translation>sıra</translation>
    </message>
    <message>
      <source>rubber</source>
      <translation>kauçuk</translation>
    </message>
    <message>
      <source>rule</source>
      <translation>nizam</translation>
    </message>
    <message>
      <source>rule out</source>
      <translation>istisna etmek</translation>
    </message>
    <message>
      <source>ruler</source>
      <translation>sızuv aleti</translation>
    </message>
    <message>
      <source>runway</source>
      <translation>uçaq yolu</translation>
    </message>
    <message>
      <source>rust</source>
      <translation>madende</translation>
    </message>
    <message>
      <source>sacrifice</source>
      <translation>adaq</translation>
    </message>
    <message>
      <source>safe</source>
      <translation>para dolabı</translation>
    </message>
    <message>
      <source>safety</source>
      <translation>telükesizlik</translation>
    </message>
    <message>
      <source>sake</source>
      <translation>hatiri içün</translation>
    </message>
    <message>
      <source>sale</source>
      <translation>endirim</translation>
    </message>
    <message>
      <source>sample</source>
      <translation>deñeme parçası</translation>
    </message>
    <message>
      <source>satellite</source>
      <translation>kosmik apparat</translation>
    </message>
    <message>
      <source>save</source>
      <translation>faylğa yazmaq</translation>
    </message>
    <message>
      <source>saved</source>
      <translation>saqlandı</translation>
    </message>
    <message>
      <source>savings</source>
      <translation>cıyılğan para</translation>
    </message>
    <message>
      <source>scale</source>
      <translation>ölçü; balıq terisinde</translation>
    </message>
    <message>
      <source>scan</source>
      <translation>skan etmek</translation>
    </message>
    <message>
      <source>scanner</source>
      <translation>resim cihazı</translation>
    </message>
    <message>
      <source>scatter</source>
      <translation>saçmaq</translation>
    </message>
    <message>
      <source>school</source>
      <translation>mektep</translation>
    </message>
    <message>
      <source>science</source>
      <translation>ilim</translation>
    </message>
    <message>
      <source>score</source>
      <translation>gol urmaq</translation>
    </message>
    <message>
      <source>scratch</source>
      <translation>üstüni zedelemek</translation>
    </message>
    <message>
      <source>screen</source>
      <translation>kinoda</translation>
    </message>
    <message>
      <source>script</source>
      <translation>elifbe</translation>
    </message>
    <message>
      <source>search</source>
      <translation>qıdırmaq</translation>
    </message>
    <message>
      <source>search a place</source>
      <translation>tintüv yapmaq</translation>
    </message>
    <message>
      <source>season</source>
      <translation>yılnıñ qısmı</translation>
    </message>
    <message>
      <source>seat</source>
      <translation>oturacaq yer</translation>
    </message>
    <message>
      <source>secret</source>
      <translation>saqlı</translation>
    </message>
    <message>
      <source>section</source>
      <translation>cemiyet qısmı</translation>
    </message>
    <message>
      <source>seed</source>
      <translation>meyvada</translation>
    </message>
    <message>
      <source>seizure</source>
      <translation>hastalıq tutması</translation>
    </message>
    <message>
      <source>semester</source>
      <translation>yarım yıl</translation>
    </message>
    <message>
      <source>send</source>
      <translation>yollamaq</translation>
    </message>
    <message>
      <source>separate</source>
      <translation>bir-birinden bölmek</translation>
    </message>
    <message>
      <source>server</source>
      <translation>kompyuter</translation>
    </message>
    <message>
      <source>service</source>
      <translation>hızmet</translation>
    </message>
    <message>
      <source>set</source>
      <translation>taqım</translation>
    </message>
    <message>
      <source>set fire</source>
      <translation>ateşke bermek</translation>
    </message>
    <message>
      <source>set up</source>
      <translation>azır alğa ketirmek</translation>
    </message>
    <message>
      <source>setting</source>
      <translation>sazlama</translation>
    </message>
    <message>
      <source>settle</source>
      <translation>yurt tutmaq</translation>
    </message>
    <message>
      <source>sew</source>
      <translation>inenen birleştirmek</translation>
    </message>
    <message>
      <source>sewing</source>
      <translation>terzilik</translation>
    </message>
    <message>
      <source>shaving</source>
      <translation>talaş</translation>
    </message>
    <message>
      <source>she or it</source>
      <translation>o</translation>
    </message>
    <message>
      <source>sheep</source>
      <translation>ayvan</translation>
    </message>
    <message>
      <source>shelter</source>
      <translation>sığınaq bermek</translation>
    </message>
    <message>
      <source>shoot</source>
      <translation>filis; ateş açmaq</translation>
    </message>
    <message>
      <source>shore</source>
      <translation>kenar</translation>
    </message>
    <message>
      <source>shovel</source>
      <translation>qazuv aleti</translation>
    </message>
    <message>
      <source>show</source>
      <translation>temaşa</translation>
    </message>
    <message>
      <source>shrewd</source>
      <translation>ayneci</translation>
    </message>
    <message>
      <source>shuttle</source>
      <translation>hadimler naqliyatı</translation>
    </message>
    <message>
      <source>sift</source>
      <translation>elekten keçirmek</translation>
    </message>
    <message>
      <source>sifted</source>
      <translation>elekten keçmek</translation>
    </message>
    <message>
      <source>sight</source>
      <translation>körüv qabiliyeti</translation>
    </message>
    <message>
      <source>sign</source>
      <translation>belgi</translation>
    </message>
    <message>
      <source>sing</source>
      <translation>yır aytmaq</translation>
    </message>
    <message>
      <source>sit</source>
      <translation>ayaqta turmamaq</translation>
    </message>
    <message>
      <source>situation</source>
      <translation>vaziyet</translation>
    </message>
    <message>
      <source>size</source>
      <translation>urba ölçüsi</translation>
    </message>
    <message>
      <source>skewer</source>
      <translation>kebap çubuğı</translation>
    </message>
    <message>
      <source>skin</source>
      <translation>beden örtüsi</translation>
    </message>
    <message>
      <source>skin bag</source>
      <translation>teri savut</translation>
    </message>
    <message>
      <source>skip</source>
      <translation>qaldırıp keçmek</translation>
    </message>
    <message>
      <source>skirt</source>
      <translation>urba</translation>
    </message>
    <message>
      <source>slab</source>
      <translation>levha</translation>
    </message>
    <message>
      <source>sleeve</source>
      <translation>urbada</translation>
    </message>
    <message>
      <source>slow</source>
      <translation>yavaş</translation>
    </message>
    <message>
      <source>small change</source>
      <translation>ufaq para</translation>
    </message>
    <message>
      <source>smoke</source>
      <translation>sigar içmek</translation>
    </message>
    <message>
      <source>snap</source>
      <translation>ekige ayırılmaq</translation>
    </message>
    <message>
      <source>so many each</source>
      <translation>pay sayısı</translation>
    </message>
    <message>
      <source>soil</source>
      <translation>yerniñ üst qatı</translation>
    </message>
    <message>
      <source>sole</source>
      <translation>ayaq astı</translation>
    </message>
    <message>
      <source>solid</source>
      <translation>suvuq olmağan</translation>
    </message>
    <message>
      <source>solve</source>
      <translation>al etmek</translation>
    </message>
    <message>
      <source>song</source>
      <translation>türkü</translation>
    </message>
    <message>
      <source>source</source>
      <translation>menba</translation>
    </message>
    <message>
      <source>sowing</source>
      <translation>urluq saçuv</translation>
    </message>
    <message>
      <source>space</source>
      <translation>kosmos</translation>
    </message>
    <message>
      <source>special</source>
      <translation>mahsus</translation>
    </message>
    <message>
      <source>speech</source>
      <translation>nutuq</translation>
    </message>
    <message>
      <source>speed</source>
      <translation>tezlik</translation>
    </message>
    <message>
      <source>spend</source>
      <translation>vaqıt sarf etmek</translation>
    </message>
    <message>
      <source>spicy</source>
      <translation>biberli</translation>
    </message>
    <message>
      <source>spoil</source>
      <translation>harap etmek</translation>
    </message>
    <message>
      <source>sport</source>
      <translation>sport</translation>
    </message>
    <message>
      <source>spouse</source>
      <translation>ömür arqadaşı</translation>
    </message>
    <message>
      <source>spray</source>
      <translation>suv sepmek</translation>
    </message>
    <message>
      <source>spread</source>
      <translation>üstüne yaqmaq</translation>
    </message>
    <message>
      <source>square</source>
      <translation>meydan; dörtköşe</translation>
    </message>
    <message>
      <source>staff</source>
      <translation>hadim</translation>
    </message>
    <message>
      <source>stamp</source>
      <translation>poçtada</translation>
    </message>
    <message>
      <source>stand</source>
      <translation>ayaqta turmaq</translation>
    </message>
    <message>
      <source>stanza</source>
      <translation>şiirde</translation>
    </message>
    <message>
      <source>state</source>
      <translation>ifade etmek</translation>
    </message>
    <message>
      <source>stated as fact</source>
      <translation>haberlik yalğaması</translation>
    </message>
    <message>
      <source>statement</source>
      <translation>beyanat</translation>
    </message>
    <message>
      <source>steal</source>
      <translation>hırsızlıq yapmaq</translation>
    </message>
    <message>
      <source>still</source>
      <translation>alâ</translation>
    </message>
    <message>
      <source>still checking…</source>
      <translation>teşkerüv devam ete…</translation>
    </message>
    <message>
      <source>stimulate</source>
      <translation>areketke ketirmek</translation>
    </message>
    <message>
      <source>sting</source>
      <translation>ine batırmaq</translation>
    </message>
    <message>
      <source>stop</source>
      <translation>toqtamaq</translation>
    </message>
    <message>
      <source>stove</source>
      <translation>aş pişirilgen yer</translation>
    </message>
    <message>
      <source>straight</source>
      <translation>tüz</translation>
    </message>
    <message>
      <source>strait</source>
      <translation>deñiz keçiti</translation>
    </message>
    <message>
      <source>stream</source>
      <translation>dere</translation>
    </message>
    <message>
      <source>strict</source>
      <translation>sert</translation>
    </message>
    <message>
      <source>structure</source>
      <translation>quruluş</translation>
    </message>
    <message>
      <source>study</source>
      <translation>ders azırlamaq</translation>
    </message>
    <message>
      <source>subsist</source>
      <translation>kün körmek</translation>
    </message>
    <message>
      <source>substance</source>
      <translation>cisim</translation>
    </message>
    <message>
      <source>subtle</source>
      <translation>nazik</translation>
    </message>
    <message>
      <source>subtraction</source>
      <translation>riyaziyatta</translation>
    </message>
    <message>
      <source>suffer</source>
      <translation>başına kelmek</translation>
    </message>
    <message>
      <source>suffix</source>
      <translation>grammatikada</translation>
    </message>
    <message>
      <source>sugar</source>
      <translation>tatlı madde</translation>
    </message>
    <message>
      <source>suitable</source>
      <translation>kelişikli</translation>
    </message>
    <message>
      <source>summit</source>
      <translation>liderler körüşüvi</translation>
    </message>
    <message>
      <source>sunday</source>
      <translation>aftanıñ künü</translation>
    </message>
    <message>
      <source>supply</source>
      <translation>bazarğa çıqaruv</translation>
    </message>
    <message>
      <source>supporter</source>
      <translation>qol tutqan</translation>
    </message>
    <message>
      <source>suppress</source>
      <translation>zornen toqtatmaq</translation>
    </message>
    <message>
      <source>surroundings</source>
      <translation>etraf</translation>
    </message>
    <message>
      <source>swab</source>
      <translation>tibbiy pamuq</translation>
    </message>
    <message>
      <source>sweet</source>
      <translation>qanfet</translation>
    </message>
    <message>
      <source>switch off</source>
      <translation>cihaznı söndürmek</translation>
    </message>
    <message>
      <source>switch on</source>
      <translation>cihaznı çalıştırmaq</translation>
    </message>
    <message>
      <source>symbol</source>
      <translation>yazı işareti</translation>
    </message>
    <message>
      <source>symptom</source>
      <translation>simptom</translation>
    </message>
    <message>
      <source>system</source>
      <translation>sistema</translation>
    </message>
    <message>
      <source>table</source>
      <translation>satır ve sutunlar</translation>
    </message>
    <message>
      <source>tail</source>
      <translation>ayvanda</translation>
    </message>
    <message>
      <source>take</source>
      <translation>qolğa almaq</translation>
    </message>
    <message>
      <source>take medicine</source>
      <translation>ilâc içmek</translation>
    </message>
    <message>
      <source>take out</source>
      <translation>tışqa almaq</translation>
    </message>
    <message>
      <source>take part</source>
      <translation>iştirak etmek</translation>
    </message>
    <message>
      <source>talks</source>
      <translation>muzakereler</translation>
    </message>
    <message>
      <source>tall</source>
      <translation>boyu uzun</translation>
    </message>
    <message>
      <source>tank</source>
      <translation>suvuqlıq savutı</translation>
    </message>
    <message>
      <source>teacher</source>
      <translation>muallim</translation>
    </message>
    <message>
      <source>team</source>
      <translation>komanda</translation>
    </message>
    <message>
      <source>tear</source>
      <translation>köz yaşı</translation>
    </message>
    <message>
      <source>tease</source>
      <translation>şaqa etmek</translation>
    </message>
    <message>
      <source>temper</source>
      <translation>açuv</translation>
    </message>
    <message>
      <source>tension</source>
      <translation>kergin vaziyet</translation>
    </message>
    <message>
      <source>term</source>
      <translation>belli devir</translation>
    </message>
    <message>
      <source>territory</source>
      <translation>memleket yeri</translation>
    </message>
    <message>
      <source>testimony</source>
      <translation>şaatlıq</translation>
    </message>
    <message>
      <source>the cue at {0} has {1} lines</source>
      <translation>{0} anındaki subtitrde {1} satır bar</translation>
    </message>
    <message>
      <source>the cue at {0} is too fast: {1} characters a second</source>
      <translation>{0} anındaki subtitr pek tez: saniyede {1} işaret</translation>
    </message>
    <message>
      <source>the default profile cannot be renamed; copy it under the new name</source>
      <translation>esas profilniñ adı deñiştirilmey; yañı adnen kopiyasını alıñız</translation>
    </message>
    <message>
      <source>the glossary has {0}</source>
      <translation>luğatçıqta böyle: {0}</translation>
    </message>
    <message>
      <source>the header in row {0} does not name a column for each of {1}</source>
      <translation>{0} nomerli satırdaki serleva bularnıñ er biri içün sutun köstermey: {1}</translation>
    </message>
    <message>
      <source>the language of {0} cannot be recognised as one of {1}; name it</source>
      <translation>{0} içün til bulardan biri olaraq tanılmadı: {1}; tilni kösteriñiz</translation>
    </message>
    <message>
      <source>the language of {0} cannot be recognised: it may be {1}; name it</source>
      <translation>{0} içün til tanılmadı: {1} ola bile; tilni kösteriñiz</translation>
    </message>
    <message>
      <source>the msgstr of {0} are in {1} and were kept; --msgstr translates them</source>
      <translation>{0} faylındaki msgstr metinleri {1} tilinde ve saqlandı; --msgstr olarnı tercime ete</translation>
    </message>
    <message>
      <source>the name of a sheet</source>
      <translation>iş saifesiniñ adı</translation>
    </message>
    <message>
      <source>the negation of {0} is not in the translation</source>
      <translation>{0} sözündeki menfiylik tercimede yoq</translation>
    </message>
    <message>
      <source>the original file inside {0} is damaged; export the job again</source>
      <translation>{0} içindeki asıl fayl bozuq; işni yañıdan eksport etiñiz</translation>
    </message>
    <message>
      <source>the same source was translated before as: {0}</source>
      <translation>aynı menba evel böyle tercime etilgen: {0}</translation>
    </message>
    <message>
      <source>the sixth column says `hidden` or nothing, not {0}</source>
      <translation>altıncı sutunda {0} degil, `hidden` yazılmalı ya da sutun boş olmalı</translation>
    </message>
    <message>
      <source>the source and the target are the same language, {0}</source>
      <translation>menba ve tercime tili aynı: {0}</translation>
    </message>
    <message>
      <source>the source now has {0} paragraphs and its file has {1}; undo that change</source>
      <translation>menbada şimdi {0}, faylında ise {1} abzats bar; bu deñişmeni keri alıñız</translation>
    </message>
    <message>
      <source>the translation is a copy of the source</source>
      <translation>tercime menbanıñ kopiyası</translation>
    </message>
    <message>
      <source>the translation is empty</source>
      <translation>tercime boş</translation>
    </message>
    <message>
      <source>the translation is {0}; end the name {1} with {2}</source>
      <translation>tercimeniñ formatı: {0}; {1} adını {2} ile bitiriñiz</translation>
    </message>
    <message>
      <source>there are two spaces in a row</source>
      <translation>arqa-arqağa eki boşluq bar</translation>
    </message>
    <message>
      <source>there is a space before a stop or a comma</source>
      <translation>noqta ya da virgülden evel boşluq bar</translation>
    </message>
    <message>
      <source>there is already a profile called {0}</source>
      <translation>{0} adlı profil endi bar</translation>
    </message>
    <message>
      <source>there is no profile called {0}</source>
      <translation>{0} adlı profil yoq</translation>
    </message>
    <message>
      <source>thermometer</source>
      <translation>termometr</translation>
    </message>
    <message>
      <source>thesis</source>
      <translation>ilmiy iş</translation>
    </message>
    <message>
      <source>they</source>
      <translation>III şahıs çoqluq</translation>
    </message>
    <message>
      <source>thick</source>
      <translation>suvuq olmağan</translation>
    </message>
    <message>
      <source>thin</source>
      <translation>qalın olmağan</translation>
    </message>
    <message>
      <source>thinness</source>
      <translation>azğınlıq</translation>
    </message>
    <message>
      <source>this sentence was translated with other lexicons or settings; translate it again</source>
      <translation>bu cümle başqa luğatlar ya da sazlamalarnen tercime etilgen; yañıdan tercime etiñiz</translation>
    </message>
    <message>
      <source>threshold</source>
      <translation>alt sıñır</translation>
    </message>
    <message>
      <source>throat</source>
      <translation>ğırtlaq</translation>
    </message>
    <message>
      <source>throw</source>
      <translation>fırlatmaq</translation>
    </message>
    <message>
      <source>tidy</source>
      <translation>tertipke qoymaq</translation>
    </message>
    <message>
      <source>tie</source>
      <translation>tüyümlemek</translation>
    </message>
    <message>
      <source>tile</source>
      <translation>töşeme taşı</translation>
    </message>
    <message>
      <source>till</source>
      <translation>tölev yeri</translation>
    </message>
    <message>
      <source>time</source>
      <translation>kere; vaqıt</translation>
    </message>
    <message>
      <source>times</source>
      <translation>misli</translation>
    </message>
    <message>
      <source>title</source>
      <translation>serleva</translation>
    </message>
    <message>
      <source>tone</source>
      <translation>ses, renk</translation>
    </message>
    <message>
      <source>tonne</source>
      <translation>1000 kg</translation>
    </message>
    <message>
      <source>topic</source>
      <translation>mevzu</translation>
    </message>
    <message>
      <source>tornado</source>
      <translation>aylanğan boran</translation>
    </message>
    <message>
      <source>torpedo</source>
      <translation>suv astı silâsı</translation>
    </message>
    <message>
      <source>total</source>
      <translation>cemi</translation>
    </message>
    <message>
      <source>touch</source>
      <translation>toqunuv</translation>
    </message>
    <message>
      <source>tour</source>
      <translation>kezinti</translation>
    </message>
    <message>
      <source>track</source>
      <translation>yarış yolu</translation>
    </message>
    <message>
      <source>trade</source>
      <translation>ticaret</translation>
    </message>
    <message>
      <source>training</source>
      <translation>azırlıq</translation>
    </message>
    <message>
      <source>trample</source>
      <translation>taptamaq</translation>
    </message>
    <message>
      <source>transfer</source>
      <translation>başqa yerge keçirmek</translation>
    </message>
    <message>
      <source>translate</source>
      <translation>başqa tilge çevirmek</translation>
    </message>
    <message>
      <source>transplant</source>
      <translation>organ köçürüv</translation>
    </message>
    <message>
      <source>transport</source>
      <translation>naqliyat</translation>
    </message>
    <message>
      <source>travel</source>
      <translation>seyaat</translation>
    </message>
    <message>
      <source>treat</source>
      <translation>ikram etmek</translation>
    </message>
    <message>
      <source>tree</source>
      <translation>terek</translation>
    </message>
    <message>
      <source>trial</source>
      <translation>sınav</translation>
    </message>
    <message>
      <source>tribe</source>
      <translation>qabile</translation>
    </message>
    <message>
      <source>trick</source>
      <translation>iyle</translation>
    </message>
    <message>
      <source>trip</source>
      <translation>yolculıq</translation>
    </message>
    <message>
      <source>trunk</source>
      <translation>filde</translation>
    </message>
    <message>
      <source>try</source>
      <translation>ğayret etmek</translation>
    </message>
    <message>
      <source>tube</source>
      <translation>boru şeklinde savut</translation>
    </message>
    <message>
      <source>turn</source>
      <translation>aylandırmaq</translation>
    </message>
    <message>
      <source>turn on</source>
      <translation>çalıştırmaq</translation>
    </message>
    <message>
      <source>turn out</source>
      <translation>belli olmaq</translation>
    </message>
    <message>
      <source>turning</source>
      <translation>aylanuv</translation>
    </message>
    <message>
      <source>tv channel</source>
      <translation>televizorda</translation>
    </message>
    <message>
      <source>tv series</source>
      <translation>çoq seriyalı film</translation>
    </message>
    <message>
      <source>tyre</source>
      <translation>köpçekte</translation>
    </message>
    <message>
      <source>undergo</source>
      <translation>başından keçmek</translation>
    </message>
    <message>
      <source>underpants</source>
      <translation>iç çamaşırı</translation>
    </message>
    <message>
      <source>undo</source>
      <translation>amelni keri almaq</translation>
    </message>
    <message>
      <source>unfamiliar</source>
      <translation>tanış olmağan</translation>
    </message>
    <message>
      <source>union</source>
      <translation>ittifaq</translation>
    </message>
    <message>
      <source>unit</source>
      <translation>ölçü</translation>
    </message>
    <message>
      <source>unit {0} of {1} is not as it was exported; undo the change to its source</source>
      <translation>{1} faylındaki {0} birlemi eksport etilgeni kibi degil; menbasındaki deñişmeni keri alıñız</translation>
    </message>
    <message>
      <source>unknown encoding {0}; use a name such as utf-8 or windows-1254</source>
      <translation>belgisiz kodlama: {0}; utf-8 ya da windows-1254 kibi ad qullanıñız</translation>
    </message>
    <message>
      <source>unknown format {0}; use one of {1}</source>
      <translation>belgisiz format: {0}; bulardan birini qullanıñız: {1}</translation>
    </message>
    <message>
      <source>unknown language {0}; the languages are {1}</source>
      <translation>belgisiz til: {0}; tiller: {1}</translation>
    </message>
    <message>
      <source>unknown script {0}; the scripts are {1} and {2}</source>
      <translation>belgisiz elifbe: {0}; elifbeler: {1} ve {2}</translation>
    </message>
    <message>
      <source>unknown subject {0}; the subjects are {1}</source>
      <translation>belgisiz mevzu: {0}; mevzular: {1}</translation>
    </message>
    <message>
      <source>unregistered</source>
      <translation>qayd etilmegen</translation>
    </message>
    <message>
      <source>untie</source>
      <translation>tüyümni açmaq</translation>
    </message>
    <message>
      <source>until</source>
      <translation>-ğace</translation>
    </message>
    <message>
      <source>unwell</source>
      <translation>hasta</translation>
    </message>
    <message>
      <source>use</source>
      <translation>faydalanmaq</translation>
    </message>
    <message>
      <source>used by a formula</source>
      <translation>formulada qullanıla</translation>
    </message>
    <message>
      <source>vaccinate</source>
      <translation>aşı yapmaq</translation>
    </message>
    <message>
      <source>valid</source>
      <translation>küçte olğan</translation>
    </message>
    <message>
      <source>vehicle</source>
      <translation>naqliyat vastası</translation>
    </message>
    <message>
      <source>verb</source>
      <translation>fiil</translation>
    </message>
    <message>
      <source>verdict</source>
      <translation>mahkeme qararı</translation>
    </message>
    <message>
      <source>vest</source>
      <translation>iç urbası</translation>
    </message>
    <message>
      <source>victim</source>
      <translation>zarar körgen</translation>
    </message>
    <message>
      <source>vile</source>
      <translation>rezil</translation>
    </message>
    <message>
      <source>vineyard</source>
      <translation>yüzüm bağçası</translation>
    </message>
    <message>
      <source>violate</source>
      <translation>qaideni bozmaq</translation>
    </message>
    <message>
      <source>violence</source>
      <translation>zorbalıq</translation>
    </message>
    <message>
      <source>voltage</source>
      <translation>voltaj</translation>
    </message>
    <message>
      <source>volume</source>
      <translation>kitap</translation>
    </message>
    <message>
      <source>ward</source>
      <translation>hastahane bölügi</translation>
    </message>
    <message>
      <source>warehouse</source>
      <translation>anbar</translation>
    </message>
    <message>
      <source>watch</source>
      <translation>seyir etmek</translation>
    </message>
    <message>
      <source>watching</source>
      <translation>baquv</translation>
    </message>
    <message>
      <source>we</source>
      <translation>I şahıs çoqluq</translation>
    </message>
    <message>
      <source>weak</source>
      <translation>küçsüz</translation>
    </message>
    <message>
      <source>weaken</source>
      <translation>küçten tüşmek</translation>
    </message>
    <message>
      <source>weakness</source>
      <translation>küçsüzlik</translation>
    </message>
    <message>
      <source>website</source>
      <translation>internette</translation>
    </message>
    <message>
      <source>welding</source>
      <translation>maden birleştirüv</translation>
    </message>
    <message>
      <source>wet</source>
      <translation>nemli</translation>
    </message>
    <message>
      <source>win</source>
      <translation>yeñmek</translation>
    </message>
    <message>
      <source>wipe</source>
      <translation>çulnen temizlemek</translation>
    </message>
    <message>
      <source>withdraw</source>
      <translation>keri almaq; keri ketmek</translation>
    </message>
    <message>
      <source>wolf</source>
      <translation>qaşqır</translation>
    </message>
    <message>
      <source>wonder</source>
      <translation>bilmege istemek</translation>
    </message>
    <message>
      <source>word</source>
      <translation>kelime</translation>
    </message>
    <message>
      <source>work</source>
      <translation>iş yapmaq</translation>
    </message>
    <message>
      <source>worm</source>
      <translation>qurtçıq</translation>
    </message>
    <message>
      <source>worry</source>
      <translation>qasevetlenmek</translation>
    </message>
    <message>
      <source>writing</source>
      <translation>yazılğan şey</translation>
    </message>
    <message>
      <source>yawn</source>
      <translation>yuqudan ağız açmaq</translation>
    </message>
    <message>
      <source>you (many)</source>
      <translation>II şahıs çoqluq</translation>
    </message>
    <message>
      <source>you (one)</source>
      <translation>II şahıs teklik</translation>
    </message>
    <message>
      <source>your own</source>
      <translation>öz</translation>
    </message>
    <message>
      <source>yours</source>
      <translation>siziñki</translation>
    </message>
    <message>
      <source>{0} could not be translated: {1}</source>
      <translation>{0} tercime etilip olamadı: {1}</translation>
    </message>
    <message>
      <source>{0} has no files</source>
      <translation>{0} içinde fayl yoq</translation>
    </message>
    <message>
      <source>{0} has no msgstr to translate; translate its msgid instead</source>
      <translation>{0} faylında tercime etilecek msgstr yoq; yerine msgid metinlerini tercime etiñiz</translation>
    </message>
    <message>
      <source>{0} has no rows of a term and its translation</source>
      <translation>{0} faylında termin ve tercimesinden ibaret satır yoq</translation>
    </message>
    <message>
      <source>{0} has no sentence in two of the languages {1}; it has {2}</source>
      <translation>{0} faylında bu tillerniñ ekisinde olğan cümle yoq: {1}; olğanları: {2}</translation>
    </message>
    <message>
      <source>{0} has no subtitles: it lacks the section [Events]</source>
      <translation>{0} faylında subtitr yoq: [Events] bölügi eksik</translation>
    </message>
    <message>
      <source>{0} has no subtitles: no line gives a start and an end time</source>
      <translation>{0} faylında subtitr yoq: iç bir satırda başlanuv ve bitüv vaqtı yoq</translation>
    </message>
    <message>
      <source>{0} has no table with this document's sentences</source>
      <translation>{0} faylında bu vesiqanıñ cümleleri olğan cedvel yoq</translation>
    </message>
    <message>
      <source>{0} has no text to translate: all of it is {1}</source>
      <translation>{0} faylında tercime etilecek metin yoq: episi {1}</translation>
    </message>
    <message>
      <source>{0} has no text to translate; pictures of text are not read</source>
      <translation>{0} faylında tercime etilecek metin yoq; resimlerdeki yazılar oqulmay</translation>
    </message>
    <message>
      <source>{0} has no translation from {1} into {2}; check the languages and their order</source>
      <translation>{0} içinde {1} → {2} tercimesi yoq; tillerni ve sırasını teşkeriñiz</translation>
    </message>
    <message>
      <source>{0} has no translation from {1}; check the languages and their order</source>
      <translation>{0} içinde bu yönelişte tercime yoq: {1}; tillerni ve sırasını teşkeriñiz</translation>
    </message>
    <message>
      <source>{0} has one column; name a second file, with the translation of this text</source>
      <translation>{0} bir sutunlı; bu metinniñ tercimesi olğan ekinci faylnı kösteriñiz</translation>
    </message>
    <message>
      <source>{0} has translations into {1}, which were kept</source>
      <translation>{0} faylında {1} tiline tercimeler bar; olar saqlandı</translation>
    </message>
    <message>
      <source>{0} has {1} on line {2}, which XML forbids; remove it</source>
      <translation>{0}, satır {2}: XML-de yasaq olğan {1} bar; onı siliñiz</translation>
    </message>
    <message>
      <source>{0} is UTF-8 that is damaged, cut short or mixed with another encoding: mend line {1}</source>
      <translation>{0} bozuq, eksik ya da başqa kodlamanen qarışqan UTF-8: {1} nomerli satırnı tüzetiñiz</translation>
    </message>
    <message>
      <source>{0} is XML of a kind that cannot be translated; --format text reads it as text</source>
      <translation>{0} tercime etilmegen çeşitte XML; --format text onı metin olaraq oquy</translation>
    </message>
    <message>
      <source>{0} is a PDF that is damaged or cut short; get a whole copy</source>
      <translation>{0} bozuq ya da eksik PDF; tolu kopiyasını alıñız</translation>
    </message>
    <message>
      <source>{0} is a PDF whose fonts do not say which letters they show; run it through OCR</source>
      <translation>{0} şriftleri angi ariflerni köstergenini bildirmegen PDF; onı OCR-den keçiriñiz</translation>
    </message>
    <message>
      <source>{0} is a PDF with no text layer, such as a scan; run it through OCR first</source>
      <translation>{0} metin qatı olmağan PDF (meselâ, skan); başta OCR-den keçiriñiz</translation>
    </message>
    <message>
      <source>{0} is a database, but not a profile that Tilmach exported</source>
      <translation>{0} malümat bazası, amma Tilmach eksport etken profil degil</translation>
    </message>
    <message>
      <source>{0} is a file; name a folder for the translations</source>
      <translation>{0} bir fayl; tercimeler içün cilbent kösteriñiz</translation>
    </message>
    <message>
      <source>{0} is an archive with no Word document, workbook or slides in it</source>
      <translation>{0} içinde Word vesiqası, iş kitabı ya da slayd olmağan arhiv</translation>
    </message>
    <message>
      <source>{0} is an archive, not a document; unpack it and choose a file from it</source>
      <translation>{0} vesiqa degil, arhiv; onı açıp, içinden fayl saylañız</translation>
    </message>
    <message>
      <source>{0} is an old Office file, or has a password; save it as XLSX or CSV</source>
      <translation>{0} eski Office faylı ya da parollı; XLSX ya da CSV olaraq saqlañız</translation>
    </message>
    <message>
      <source>{0} is binary, not text; save it as plain text or DOCX</source>
      <translation>{0} metin degil, ekilik fayl; adiy metin ya da DOCX olaraq saqlañız</translation>
    </message>
    <message>
      <source>{0} is damaged or cut short ({1}); get a whole copy</source>
      <translation>{0} bozuq ya da eksik ({1}); tolu kopiyasını alıñız</translation>
    </message>
    <message>
      <source>{0} is damaged or cut short: mend the dialogue on line {1}</source>
      <translation>{0} bozuq ya da eksik: {1} nomerli satırdaki dialognı tüzetiñiz</translation>
    </message>
    <message>
      <source>{0} is damaged or cut short: mend the time on line {1}</source>
      <translation>{0} bozuq ya da eksik: {1} nomerli satırdaki vaqıtnı tüzetiñiz</translation>
    </message>
    <message>
      <source>{0} is damaged or cut short; get a whole copy, or save it again</source>
      <translation>{0} bozuq ya da eksik; tolu kopiyasını alıñız ya da yañıdan saqlañız</translation>
    </message>
    <message>
      <source>{0} is damaged, cut short or no PO file: mend line {1}</source>
      <translation>{0} bozuq, eksik ya da PO faylı degil: {1} nomerli satırnı tüzetiñiz</translation>
    </message>
    <message>
      <source>{0} is damaged, cut short or not {1} text: see line {2}</source>
      <translation>{0} bozuq, eksik ya da {1} metini degil: {2} nomerli satırğa baqıñız</translation>
    </message>
    <message>
      <source>{0} is damaged, or is no {1} file; get a whole copy, or correct its name</source>
      <translation>{0} bozuq ya da {1} faylı degil; tolu kopiyasını alıñız ya da adını tüzetiñiz</translation>
    </message>
    <message>
      <source>{0} is damaged, or is not a Tilmach document; it was left as it is</source>
      <translation>{0} bozuq ya da Tilmach vesiqası degil; olğanı kibi qaldırıldı</translation>
    </message>
    <message>
      <source>{0} is empty; check that it was saved</source>
      <translation>{0} boş; saqlanğanını teşkeriñiz</translation>
    </message>
    <message>
      <source>{0} is in another person than {1}</source>
      <translation>{0} ve {1} farqlı şahısta</translation>
    </message>
    <message>
      <source>{0} is in no encoding that is known here (see line {1}); save it as UTF-8</source>
      <translation>{0} belli kodlamada degil (baqıñız: satır {1}); UTF-8 olaraq saqlañız</translation>
    </message>
    <message>
      <source>{0} is in {1} already</source>
      <translation>{0} endi bu tilde: {1}</translation>
    </message>
    <message>
      <source>{0} is left untranslated</source>
      <translation>{0} tercimesiz qalğan</translation>
    </message>
    <message>
      <source>{0} is negative, and the source is not</source>
      <translation>{0} menfiy, menba ise degil</translation>
    </message>
    <message>
      <source>{0} is negative, and {1} is not</source>
      <translation>{0} menfiy, {1} ise degil</translation>
    </message>
    <message>
      <source>{0} is no Word document; ask for the table as DOCX</source>
      <translation>{0} Word vesiqası degil; cedvelni DOCX olaraq isteñiz</translation>
    </message>
    <message>
      <source>{0} is no XLIFF file; correct its name, or export it again</source>
      <translation>{0} XLIFF faylı degil; adını tüzetiñiz ya da yañıdan eksport etiñiz</translation>
    </message>
    <message>
      <source>{0} is no table; save it as XLSX, ODS or CSV</source>
      <translation>{0} cedvel degil; XLSX, ODS ya da CSV olaraq saqlañız</translation>
    </message>
    <message>
      <source>{0} is not UTF-8, and its words do not show which encoding it has</source>
      <translation>{0} UTF-8 degil ve sözlerinden kodlaması añlaşılmay</translation>
    </message>
    <message>
      <source>{0} is not a TBX file</source>
      <translation>{0} TBX faylı degil</translation>
    </message>
    <message>
      <source>{0} is not a TMX file; export the memory as TMX from the program that has it</source>
      <translation>{0} TMX faylı degil; afızanı bulunğan programmasından TMX olaraq eksport etiñiz</translation>
    </message>
    <message>
      <source>{0} is not a lexicons folder: it has no tags.tsv</source>
      <translation>{0} luğat cilbenti degil: içinde tags.tsv yoq</translation>
    </message>
    <message>
      <source>{0} is not a mark of {1} words</source>
      <translation>{0} bu tilniñ sözlerine ait işaret degil: {1}</translation>
    </message>
    <message>
      <source>{0} is not a part of speech; use one of {1}</source>
      <translation>{0} söz çeşiti degil; bulardan birini qullanıñız: {1}</translation>
    </message>
    <message>
      <source>{0} is not a profile that Tilmach exported</source>
      <translation>{0} Tilmach eksport etken profil degil</translation>
    </message>
    <message>
      <source>{0} is not a word of {1}</source>
      <translation>{0} bu tilniñ sözü degil: {1}</translation>
    </message>
    <message>
      <source>{0} is not in the source</source>
      <translation>{0} menbada yoq</translation>
    </message>
    <message>
      <source>{0} is not in the translation</source>
      <translation>{0} tercimede yoq</translation>
    </message>
    <message>
      <source>{0} is of no kind that is translated</source>
      <translation>{0} tercime etilgen çeşitlerden degil</translation>
    </message>
    <message>
      <source>{0} is one of the inputs; name another folder for the translations</source>
      <translation>{0} tercime etilecek fayllardan biri; tercimeler içün başqa cilbent kösteriñiz</translation>
    </message>
    <message>
      <source>{0} is one sign too many</source>
      <translation>{0} içinde bir işaret artıq</translation>
    </message>
    <message>
      <source>{0} is over the limit of {1} MB; split it into smaller files</source>
      <translation>{0} {1} MB sıñırından keçe; daa kiçik fayllarğa bölüñiz</translation>
    </message>
    <message>
      <source>{0} is over the limit of {1} {2}; split it into smaller files</source>
      <translation>{0} sıñırdan ({1} {2}) keçe; daa kiçik fayllarğa bölüñiz</translation>
    </message>
    <message>
      <source>{0} is protected by a password; save a copy without one</source>
      <translation>{0} parolnen qorçalanğan; parolsız kopiyasını saqlañız</translation>
    </message>
    <message>
      <source>{0} is the input; name another folder for the translations</source>
      <translation>{0} tercime etilecek cilbent; tercimeler içün başqa cilbent kösteriñiz</translation>
    </message>
    <message>
      <source>{0} is where profiles are kept; name another file</source>
      <translation>{0} profiller saqlanğan yer; başqa fayl kösteriñiz</translation>
    </message>
    <message>
      <source>{0} is written in Latin letters only</source>
      <translation>{0} tek latin ariflerinen yazıla</translation>
    </message>
    <message>
      <source>{0} is {1}, which cannot be translated; save it as DOCX, XLSX or PPTX</source>
      <translation>{0} tercime etilmegen çeşitte ({1}); DOCX, XLSX ya da PPTX olaraq saqlañız</translation>
    </message>
    <message>
      <source>{0} is {1}; name a second file, with the translation of this text</source>
      <translation>{0} bu formatta: {1}; bu metinniñ tercimesi olğan ekinci faylnı kösteriñiz</translation>
    </message>
    <message>
      <source>{0} may be misspelled</source>
      <translation>{0} yañlış yazılğan ola bile</translation>
    </message>
    <message>
      <source>{0} nests its XML over the limit of {1} levels; simplify it</source>
      <translation>{0} faylındaki XML {1} seviyelik terenlik sıñırından keçe; sadeleştiriñiz</translation>
    </message>
    <message>
      <source>{0} nests its {1} over the limit of {2} levels; simplify it</source>
      <translation>{0} faylındaki {1} {2} seviyelik terenlik sıñırından keçe; sadeleştiriñiz</translation>
    </message>
    <message>
      <source>{0} says that it is from {1} into {2}; name those languages</source>
      <translation>{0} faylında kösterilgen yöneliş: {1} → {2}; şu tillerni saylañız</translation>
    </message>
    <message>
      <source>{0} says that its source language is {1}, not {2}</source>
      <translation>{0} faylında kösterilgen menba tili {2} degil, {1}</translation>
    </message>
    <message>
      <source>{0} stands twice</source>
      <translation>{0} eki kere yazılğan</translation>
    </message>
    <message>
      <source>{0} takes no new words as {1}</source>
      <translation>{0} içün bu çeşitte yañı söz qoşulmay: {1}</translation>
    </message>
    <message>
      <source>{0} uses XML entities, which are never expanded; save it again without them</source>
      <translation>{0} iç bir vaqıt açılmağan XML obyektlerini (entity) qullana; olarsız yañıdan saqlañız</translation>
    </message>
    <message>
      <source>{0} was saved by a newer Tilmach; upgrade to open it</source>
      <translation>{0} daa yañı Tilmach ile saqlanğan; açmaq içün programmanı yañartıñız</translation>
    </message>
    <message>
      <source>{0} was written by a newer Tilmach; upgrade to use your personal data</source>
      <translation>{0} daa yañı Tilmach ile yazılğan; şahsiy malümatıñıznı qullanmaq içün programmanı yañartıñız</translation>
    </message>
    <message>
      <source>{0}, row {1}: a cell is too long; look for an unclosed quote</source>
      <translation>{0}, satır {1}: hane pek uzun; qapatılmağan tırnaq qıdırıñız</translation>
    </message>
    <message>
      <source>{0}, {1}: {2}; nothing was imported</source>
      <translation>{0}, {1}: {2}; iç bir şey import etilmedi</translation>
    </message>
    <message>
      <source>{count} of {total} confirmed</source>
      <translation>Tasdiqlanğan: {count} / {total}</translation>
    </message>
    <message>
      <source>{count} to choose</source>
      <translation>Saylanacaq: {count}</translation>
    </message>
    <message>
      <source>{count} unknown</source>
      <translation>Belgisiz: {count}</translation>
    </message>
    <message>
      <source>{count} words left</source>
      <translation>Qalğan söz: {count}</translation>
    </message>
    <message>
      <source>{language} is being prepared for its first use. This is done only once…</source>
      <translation>{language} ilk qullanuv içün azırlana. Bu tek bir kere yapıla…</translation>
    </message>
    <message>
      <source>{language}, recognised</source>
      <translation>{language} (tanıldı)</translation>
    </message>
    <message>
      <source>{lengths} characters, {speed} a second</source>
      <translation>{lengths} işaret, saniyede {speed}</translation>
    </message>
    <message>
      <source>{name} already has translations. What is to be translated?</source>
      <translation>{name} faylında endi tercimeler bar. Ne tercime etilsin?</translation>
    </message>
    <message>
      <source>{name} can be read in more than one way. Which looks right?</source>
      <translation>{name} bir qaç türlü oqula bile. Angisi doğru körüne?</translation>
    </message>
    <message>
      <source>{name} exists. Replace it?</source>
      <translation>{name} endi bar. Deñiştirilsinmi?</translation>
    </message>
    <message>
      <source>{name} has files already. Replace those of the same names?</source>
      <translation>{name} içinde endi fayllar bar. Aynı adlıları deñiştirilsinmi?</translation>
    </message>
    <message>
      <source>{name} was changed by another window or program.</source>
      <translation>{name} başqa pencere ya da programma tarafından deñiştirildi.</translation>
    </message>
    <message>
      <source>{percent}% checked</source>
      <translation>{percent}% teşkerildi</translation>
    </message>
    <message>
      <source>{percent}% matches</source>
      <translation>{percent}% uyğunlıqlar</translation>
    </message>
    <message>
      <source>{percent}% repaired</source>
      <translation>{percent}%, keliştirildi</translation>
    </message>
    <message>
      <source>{term} was {earlier} until now; {translation} comes first.</source>
      <translation>{term} şimdige qadar {earlier} edi; endi başta {translation} kele.</translation>
    </message>
    <message>
      <source>{translated} translated, {skipped} skipped, {failed} failed.</source>
      <translation>Tercime etilgen: {translated}, atlanğan: {skipped}, olmağan: {failed}.</translation>
    </message>
  </context>
</TS>