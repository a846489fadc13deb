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
      <source>&amp;Export…</source>
      <translation>&amp;Eksport et…</translation>
    </message>
    <message>
      <source>&amp;File</source>
      <translation>&amp;Fayl</translation>
    </message>
    <message>
      <source>&amp;Forget</source>
      <translation>&amp;Unut</translation>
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
      <source>&amp;Paste it all into this paragraph</source>
      <translation>Episini &amp;bu abzatsqa qoy</translation>
    </message>
    <message>
      <source>&amp;Remove</source>
      <translation>&amp;Sil</translation>
    </message>
    <message>
      <source>&amp;Restore</source>
      <translation>&amp;Tikle</translation>
    </message>
    <message>
      <source>&amp;Save</source>
      <translation>&amp;Saqla</translation>
    </message>
    <message>
      <source>&amp;Show again</source>
      <translation>&amp;Kene köster</translation>
    </message>
    <message>
      <source>&amp;Switch the source language</source>
      <translation>&amp;Menba tilini deñiştir</translation>
    </message>
    <message>
      <source>&amp;Translate</source>
      <translation>&amp;Tercime</translation>
    </message>
    <message>
      <source>&amp;View</source>
      <translation>&amp;Körüniş</translation>
    </message>
    <message>
      <source>About Tilmach</source>
      <translation>Tilmach aqqında</translation>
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
      <source>Beside</source>
      <translation>Qomşu sözler</translation>
    </message>
    <message>
      <source>C&amp;hange…</source>
      <translation>&amp;Deñiştir…</translation>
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
      <source>Confirm the sentence and go on</source>
      <translation>Cümleni tasdiqla ve devam et</translation>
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
      <source>Documents</source>
      <translation>Vesiqalar</translation>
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
      <source>Find…</source>
      <translation>Tap…</translation>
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
      <source>Grammar rule</source>
      <translation>Grammatika qaidesi</translation>
    </message>
    <message>
      <source>Hi&amp;de</source>
      <translation>&amp;Gizle</translation>
    </message>
    <message>
      <source>I</source>
      <translation>I şahıs teklik</translation>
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
      <source>Larger text</source>
      <translation>Yazını büyüt</translation>
    </message>
    <message>
      <source>Latin</source>
      <translation>Latin</translation>
    </message>
    <message>
      <source>Learned picks and memory…</source>
      <translation>Ögrenilgen saylavlar ve afıza…</translation>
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
      <source>New</source>
      <translation>Yañı</translation>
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
      <source>Normal text size</source>
      <translation>Yazınıñ adiy ölçüsi</translation>
    </message>
    <message>
      <source>Not found</source>
      <translation>Tapılmadı</translation>
    </message>
    <message>
      <source>Nothing was changed: the new text's paragraphs ({given}) do not match this file's ({wanted}).</source>
      <translation>İç bir şey deñişmedi: yañı metinniñ abzatsları ({given}) fayldakilerge ({wanted}) uymay.</translation>
    </message>
    <message>
      <source>Open</source>
      <translation>Aç</translation>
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
      <source>Part of speech</source>
      <translation>Söz çeşiti</translation>
    </message>
    <message>
      <source>Pick a translation</source>
      <translation>Tercime sayla</translation>
    </message>
    <message>
      <source>Picks</source>
      <translation>Saylavlar</translation>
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
      <source>Progress of the translation</source>
      <translation>Tercimeniñ ketişatı</translation>
    </message>
    <message>
      <source>Put the cursor on a word to see why it was translated so.</source>
      <translation>Ne içün böyle tercime etilgenini körmek içün kursornı sözniñ üstüne qoyuñız.</translation>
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
      <source>Recent files</source>
      <translation>Soñki fayllar</translation>
    </message>
    <message>
      <source>Redo</source>
      <translation>Tekrarla</translation>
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
      <source>Sentence {number} of {total}</source>
      <translation>Cümle {number} / {total}</translation>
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
      <source>Show analyses as tags</source>
      <translation>Talillerni şartlı işaretlernen köster</translation>
    </message>
    <message>
      <source>Show this word's translations</source>
      <translation>Bu sözniñ tercimelerini köster</translation>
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
      <source>Stop</source>
      <translation>Toqtat</translation>
    </message>
    <message>
      <source>Subject of the text</source>
      <translation>Metinniñ mevzusı</translation>
    </message>
    <message>
      <source>Swap the languages</source>
      <translation>Tillerniñ yerini deñiştir</translation>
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
      <source>Target language</source>
      <translation>Tercime tili</translation>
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
      <source>The first difference is near: {text}</source>
      <translation>İlk farq bunıñ yanında: {text}</translation>
    </message>
    <message>
      <source>The interface language changes when you next start Tilmach.</source>
      <translation>İnterfeys tili Tilmach yañıdan açılğanda deñişecek.</translation>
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
      <source>The translation appears here, and you can edit it</source>
      <translation>Tercime mında körünir; onı tüzete bilesiñiz</translation>
    </message>
    <message>
      <source>The translation was copied.</source>
      <translation>Tercimeniñ kopiyası alındı.</translation>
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
      <source>Translate afresh</source>
      <translation>Yañıdan tercime et</translation>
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
      <source>Undo</source>
      <translation>Keri al</translation>
    </message>
    <message>
      <source>Untitled</source>
      <translation>Adsız</translation>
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
      <source>Word</source>
      <translation>Söz</translation>
    </message>
    <message>
      <source>Word in your dictionary</source>
      <translation>Luğatıñızdaki söz</translation>
    </message>
    <message>
      <source>Words called right</source>
      <translation>Doğru sayılğan sözler</translation>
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
      <source>Write the source in Cyrillic letters</source>
      <translation>Menba metinini kiril ariflerinen yaz</translation>
    </message>
    <message>
      <source>Write the source in Latin letters</source>
      <translation>Menba metinini latin ariflerinen yaz</translation>
    </message>
    <message>
      <source>You picked this before</source>
      <translation>Bunı evel saylağan ediñiz</translation>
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
      <source>adjective</source>
      <translation>sıfat</translation>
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
      <source>all together</source>
      <translation>toplu sayı</translation>
    </message>
    <message>
      <source>animals</source>
      <translation>ayvanlar</translation>
    </message>
    <message>
      <source>art</source>
      <translation>sanat</translation>
    </message>
    <message>
      <source>bare</source>
      <translation>baş keliş</translation>
    </message>
    <message>
      <source>body</source>
      <translation>beden</translation>
    </message>
    <message>
      <source>cardinal</source>
      <translation>miqdar sayısı</translation>
    </message>
    <message>
      <source>command</source>
      <translation>emir meyli</translation>
    </message>
    <message>
      <source>computing</source>
      <translation>informatika</translation>
    </message>
    <message>
      <source>conjunction</source>
      <translation>bağlayıcı</translation>
    </message>
    <message>
      <source>crime</source>
      <translation>cinayet</translation>
    </message>
    <message>
      <source>decimal</source>
      <translation>onlıq kesir</translation>
    </message>
    <message>
      <source>determiner</source>
      <translation>ayırıcı söz</translation>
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
      <source>family</source>
      <translation>qoranta</translation>
    </message>
    <message>
      <source>farming</source>
      <translation>köy hocalığı</translation>
    </message>
    <message>
      <source>food</source>
      <translation>aş</translation>
    </message>
    <message>
      <source>formal continuous</source>
      <translation>devamlı şimdiki zaman</translation>
    </message>
    <message>
      <source>from the memory</source>
      <translation>tercime afızasından</translation>
    </message>
    <message>
      <source>future</source>
      <translation>kesen-kes kelecek zaman</translation>
    </message>
    <message>
      <source>guessed</source>
      <translation>tahminiy</translation>
    </message>
    <message>
      <source>habitual</source>
      <translation>belgisiz kelecek zaman</translation>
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
      <source>hidden</source>
      <translation>gizli</translation>
    </message>
    <message>
      <source>home</source>
      <translation>ev</translation>
    </message>
    <message>
      <source>interjection</source>
      <translation>nida</translation>
    </message>
    <message>
      <source>law</source>
      <translation>uquq</translation>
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
      <source>military</source>
      <translation>arbiy iş</translation>
    </message>
    <message>
      <source>music</source>
      <translation>muzıka</translation>
    </message>
    <message>
      <source>name</source>
      <translation>has isim</translation>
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
      <source>no dictionary entry</source>
      <translation>luğatta yoq</translation>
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
      <source>noun</source>
      <translation>isim</translation>
    </message>
    <message>
      <source>number</source>
      <translation>sayı</translation>
    </message>
    <message>
      <source>object</source>
      <translation>tüşüm kelişi</translation>
    </message>
    <message>
      <source>ordinal</source>
      <translation>sıra sayısı</translation>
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
      <source>perfect</source>
      <translation>neticeli keçken zaman</translation>
    </message>
    <message>
      <source>personal</source>
      <translation>şahıs</translation>
    </message>
    <message>
      <source>plural</source>
      <translation>çoqluq</translation>
    </message>
    <message>
      <source>pointing</source>
      <translation>işaret</translation>
    </message>
    <message>
      <source>politics</source>
      <translation>siyaset</translation>
    </message>
    <message>
      <source>positive</source>
      <translation>müsbet</translation>
    </message>
    <message>
      <source>postposition</source>
      <translation>munasebetçi</translation>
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
      <source>presumed past</source>
      <translation>tahminiy keçken zaman</translation>
    </message>
    <message>
      <source>pronoun</source>
      <translation>zamir</translation>
    </message>
    <message>
      <source>punctuation</source>
      <translation>toqtav işareti</translation>
    </message>
    <message>
      <source>quantity</source>
      <translation>belgisiz</translation>
    </message>
    <message>
      <source>question</source>
      <translation>sual dereceligi</translation>
    </message>
    <message>
      <source>reflexive</source>
      <translation>qaytım derecesi</translation>
    </message>
    <message>
      <source>religion</source>
      <translation>din</translation>
    </message>
    <message>
      <source>reported past</source>
      <translation>belgisiz keçken zaman</translation>
    </message>
    <message>
      <source>saved</source>
      <translation>saqlandı</translation>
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
      <source>she or it</source>
      <translation>o</translation>
    </message>
    <message>
      <source>so many each</source>
      <translation>pay sayısı</translation>
    </message>
    <message>
      <source>space</source>
      <translation>kosmos</translation>
    </message>
    <message>
      <source>sport</source>
      <translation>sport</translation>
    </message>
    <message>
      <source>stated as fact</source>
      <translation>haberlik yalğaması</translation>
    </message>
    <message>
      <source>they</source>
      <translation>III şahıs çoqluq</translation>
    </message>
    <message>
      <source>trade</source>
      <translation>ticaret</translation>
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
      <source>verb</source>
      <translation>fiil</translation>
    </message>
    <message>
      <source>we</source>
      <translation>I şahıs çoqluq</translation>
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
      <source>yours</source>
      <translation>siziñki</translation>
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
      <source>{name} can be read in more than one way. Which looks right?</source>
      <translation>{name} bir qaç türlü oqula bile. Angisi doğru körüne?</translation>
    </message>
    <message>
      <source>{name} exists. Replace it?</source>
      <translation>{name} endi bar. Deñiştirilsinmi?</translation>
    </message>
    <message>
      <source>{name} was changed by another window or program.</source>
      <translation>{name} başqa pencere ya da programma tarafından deñiştirildi.</translation>
    </message>
  </context>
</TS>