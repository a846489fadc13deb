<?xml version='1.0' encoding='utf-8'?>
<TS version="2.1" language="az">
  <context>
    <name>Tilmach</name>
    <message>
      <source>"-al"</source>
      <translation>nisbət (-i / -vi)</translation>
    </message>
    <message>
      <source>"-er"</source>
      <translation>icraçı (-çı)</translation>
    </message>
    <message>
      <source>"-ish"</source>
      <translation>bənzərlik (-vari / -ımtıl)</translation>
    </message>
    <message>
      <source>"-ly"</source>
      <translation>“-ca”</translation>
    </message>
    <message>
      <source>"-ness"</source>
      <translation>mücərrəd isim (-lıq)</translation>
    </message>
    <message>
      <source>"I wonder"</source>
      <translation>“görəsən”</translation>
    </message>
    <message>
      <source>"acquire"</source>
      <translation>“-lan”</translation>
    </message>
    <message>
      <source>"almost"</source>
      <translation>“az qala”</translation>
    </message>
    <message>
      <source>"as far as"</source>
      <translation>hədd (-dək)</translation>
    </message>
    <message>
      <source>"as if"</source>
      <translation>bənzətmə (-casına)</translation>
    </message>
    <message>
      <source>"as long as"</source>
      <translation>feili bağlama (-dıqca)</translation>
    </message>
    <message>
      <source>"as soon as"</source>
      <translation>feili bağlama (-caq)</translation>
    </message>
    <message>
      <source>"as"</source>
      <translation>“-ca”</translation>
    </message>
    <message>
      <source>"be left"</source>
      <translation>“edib qalmaq”</translation>
    </message>
    <message>
      <source>"become"</source>
      <translation>“-laş”</translation>
    </message>
    <message>
      <source>"by doing"</source>
      <translation>feili bağlama (-araq)</translation>
    </message>
    <message>
      <source>"can"</source>
      <translation>bacarıq</translation>
    </message>
    <message>
      <source>"doing"</source>
      <translation>feil forması (-ma / -a)</translation>
    </message>
    <message>
      <source>"each other"</source>
      <translation>qarşılıq-birgəlik növ</translation>
    </message>
    <message>
      <source>"ever since"</source>
      <translation>“çoxdan bəri”</translation>
    </message>
    <message>
      <source>"failure to"</source>
      <translation>“-mazlıq”</translation>
    </message>
    <message>
      <source>"fit for"</source>
      <translation>uyğunluq (-lıq)</translation>
    </message>
    <message>
      <source>"from"</source>
      <translation>çıxışlıq hal</translation>
    </message>
    <message>
      <source>"having done"</source>
      <translation>feili bağlama (-ıb)</translation>
    </message>
    <message>
      <source>"having"</source>
      <translation>“-lı”</translation>
    </message>
    <message>
      <source>"if only"</source>
      <translation>şərt şəkli</translation>
    </message>
    <message>
      <source>"if"</source>
      <translation>şərt</translation>
    </message>
    <message>
      <source>"in"</source>
      <translation>yerlik hal</translation>
    </message>
    <message>
      <source>"intends to"</source>
      <translation>niyyət şəkli</translation>
    </message>
    <message>
      <source>"is to"</source>
      <translation>lazım şəkli</translation>
    </message>
    <message>
      <source>"its"</source>
      <translation>mənsubiyyət (onun)</translation>
    </message>
    <message>
      <source>"keep on"</source>
      <translation>davamlılıq</translation>
    </message>
    <message>
      <source>"let"</source>
      <translation>arzu şəkli</translation>
    </message>
    <message>
      <source>"little"</source>
      <translation>kiçiltmə</translation>
    </message>
    <message>
      <source>"make do"</source>
      <translation>icbar növ</translation>
    </message>
    <message>
      <source>"more"</source>
      <translation>müqayisə dərəcəsi</translation>
    </message>
    <message>
      <source>"must"</source>
      <translation>vacib şəkli</translation>
    </message>
    <message>
      <source>"my"</source>
      <translation>mənsubiyyət (mənim)</translation>
    </message>
    <message>
      <source>"of"</source>
      <translation>yiyəlik hal</translation>
    </message>
    <message>
      <source>"our"</source>
      <translation>mənsubiyyət (bizim)</translation>
    </message>
    <message>
      <source>"quickly"</source>
      <translation>tezlik</translation>
    </message>
    <message>
      <source>"set about"</source>
      <translation>“etməyə başlamaq”</translation>
    </message>
    <message>
      <source>"since"</source>
      <translation>feili bağlama (-alı)</translation>
    </message>
    <message>
      <source>"that must be done"</source>
      <translation>feili sifət (-malı)</translation>
    </message>
    <message>
      <source>"that was done"</source>
      <translation>feili sifət (-dıq)</translation>
    </message>
    <message>
      <source>"that will be done"</source>
      <translation>feili sifət (-acaq)</translation>
    </message>
    <message>
      <source>"the act of"</source>
      <translation>feili isim (hərəkət adı)</translation>
    </message>
    <message>
      <source>"the one"</source>
      <translation>aidlik (-kı)</translation>
    </message>
    <message>
      <source>"their"</source>
      <translation>mənsubiyyət (onların)</translation>
    </message>
    <message>
      <source>"to do"</source>
      <translation>məsdər (-maq)</translation>
    </message>
    <message>
      <source>"to the utmost"</source>
      <translation>feili bağlama (-ınca)</translation>
    </message>
    <message>
      <source>"to"</source>
      <translation>yönlük hal</translation>
    </message>
    <message>
      <source>"too"</source>
      <translation>“da/də”</translation>
    </message>
    <message>
      <source>"until"</source>
      <translation>feili bağlama (-ana qədər)</translation>
    </message>
    <message>
      <source>"way of doing"</source>
      <translation>feili isim (-ış)</translation>
    </message>
    <message>
      <source>"when"</source>
      <translation>feili bağlama (-anda)</translation>
    </message>
    <message>
      <source>"while"</source>
      <translation>feili bağlama (-kən)</translation>
    </message>
    <message>
      <source>"who does"</source>
      <translation>feili sifət (-an)</translation>
    </message>
    <message>
      <source>"wish to do"</source>
      <translation>istək (-ası)</translation>
    </message>
    <message>
      <source>"with"</source>
      <translation>birgəlik (-la)</translation>
    </message>
    <message>
      <source>"without doing"</source>
      <translation>feili bağlama (-madan)</translation>
    </message>
    <message>
      <source>"without"</source>
      <translation>“-sız”</translation>
    </message>
    <message>
      <source>"your"</source>
      <translation>mənsubiyyət (sənin)</translation>
    </message>
    <message>
      <source>"your" (many)</source>
      <translation>mənsubiyyət (sizin)</translation>
    </message>
    <message>
      <source>&amp;Add to my words…</source>
      <translation>&amp;Sözlərimə əlavə et…</translation>
    </message>
    <message>
      <source>&amp;Add…</source>
      <translation>Ə&amp;lavə et…</translation>
    </message>
    <message>
      <source>&amp;Delete</source>
      <translation>&amp;Sil</translation>
    </message>
    <message>
      <source>&amp;Discard</source>
      <translation>&amp;Dəyişiklikləri at</translation>
    </message>
    <message>
      <source>&amp;Edit</source>
      <translation>&amp;Redaktə</translation>
    </message>
    <message>
      <source>&amp;Export TMX…</source>
      <translation>TMX ix&amp;rac et…</translation>
    </message>
    <message>
      <source>&amp;Export anyway</source>
      <translation>&amp;Yenə də ixrac et</translation>
    </message>
    <message>
      <source>&amp;Export…</source>
      <translation>İx&amp;rac et…</translation>
    </message>
    <message>
      <source>&amp;File</source>
      <translation>&amp;Fayl</translation>
    </message>
    <message>
      <source>&amp;Folder</source>
      <translation>&amp;Qovluq</translation>
    </message>
    <message>
      <source>&amp;Help</source>
      <translation>&amp;Kömək</translation>
    </message>
    <message>
      <source>&amp;Ignore</source>
      <translation>&amp;Nəzərə alma</translation>
    </message>
    <message>
      <source>&amp;Import TMX…</source>
      <translation>TMX id&amp;xal et…</translation>
    </message>
    <message>
      <source>&amp;Import…</source>
      <translation>İd&amp;xal et…</translation>
    </message>
    <message>
      <source>&amp;Keep both</source>
      <translation>Hər i&amp;kisini saxla</translation>
    </message>
    <message>
      <source>&amp;Keep it</source>
      <translation>&amp;Qalsın</translation>
    </message>
    <message>
      <source>&amp;List them</source>
      <translation>&amp;Siyahını göstər</translation>
    </message>
    <message>
      <source>&amp;New…</source>
      <translation>&amp;Yeni…</translation>
    </message>
    <message>
      <source>&amp;One file with both languages</source>
      <translation>Hər iki dildə &amp;bir fayl</translation>
    </message>
    <message>
      <source>&amp;Paste it all into this paragraph</source>
      <translation>&amp;Hamısını bu abzasa yapışdır</translation>
    </message>
    <message>
      <source>&amp;Remove</source>
      <translation>&amp;Sil</translation>
    </message>
    <message>
      <source>&amp;Rename…</source>
      <translation>&amp;Adını dəyiş…</translation>
    </message>
    <message>
      <source>&amp;Restore</source>
      <translation>&amp;Bərpa et</translation>
    </message>
    <message>
      <source>&amp;Review</source>
      <translation>&amp;Yoxlama</translation>
    </message>
    <message>
      <source>&amp;Save</source>
      <translation>&amp;Yadda saxla</translation>
    </message>
    <message>
      <source>&amp;Save the translations in</source>
      <translation>Tərcümələrin &amp;yeri</translation>
    </message>
    <message>
      <source>&amp;Show again</source>
      <translation>&amp;Yenidən göstər</translation>
    </message>
    <message>
      <source>&amp;Show them</source>
      <translation>&amp;Göstər</translation>
    </message>
    <message>
      <source>&amp;Switch the source language</source>
      <translation>&amp;Mənbə dilini dəyiş</translation>
    </message>
    <message>
      <source>&amp;Take it back</source>
      <translation>&amp;Geri al</translation>
    </message>
    <message>
      <source>&amp;Translate</source>
      <translation>&amp;Tərcümə</translation>
    </message>
    <message>
      <source>&amp;Use for this document</source>
      <translation>&amp;Bu sənəddə işlət</translation>
    </message>
    <message>
      <source>&amp;View</source>
      <translation>&amp;Görünüş</translation>
    </message>
    <message>
      <source>A &amp;text and its translation</source>
      <translation>&amp;Mətn və tərcüməsi</translation>
    </message>
    <message>
      <source>A field computes it</source>
      <translation>Onu sahə hesablayır</translation>
    </message>
    <message>
      <source>A formula uses it</source>
      <translation>Düsturda işlədilir</translation>
    </message>
    <message>
      <source>About Tilmach</source>
      <translation>Tilmach haqqında</translation>
    </message>
    <message>
      <source>Accept all the reviewer's changes</source>
      <translation>Redaktorun bütün dəyişikliklərini qəbul et</translation>
    </message>
    <message>
      <source>Accept the reviewer's change</source>
      <translation>Redaktorun dəyişikliyini qəbul et</translation>
    </message>
    <message>
      <source>Add this word to the dictionary…</source>
      <translation>Bu sözü lüğətə əlavə et…</translation>
    </message>
    <message>
      <source>All files</source>
      <translation>Bütün fayllar</translation>
    </message>
    <message>
      <source>All of this file's text is translated.</source>
      <translation>Bu faylın bütün mətni tərcümə edilir.</translation>
    </message>
    <message>
      <source>All sentences</source>
      <translation>Bütün cümlələr</translation>
    </message>
    <message>
      <source>An item that is not ticked is kept, but not used.</source>
      <translation>İşarələnməmiş element saxlanılır, lakin işlədilmir.</translation>
    </message>
    <message>
      <source>An offline translator between Turkic languages. Its dictionaries are model-labelled.</source>
      <translation>Türk dilləri arasında oflayn tərcümə proqramı. Lüğətləri süni intellekt modeli ilə işarələnib.</translation>
    </message>
    <message>
      <source>Analysis of {word}</source>
      <translation>{word} sözünün təhlili</translation>
    </message>
    <message>
      <source>Another program has locked your personal data, so your last changes are not in it yet.</source>
      <translation>Şəxsi məlumatlarınızı başqa proqram kilidlədiyi üçün son dəyişiklikləriniz hələ onlara yazılmayıb.</translation>
    </message>
    <message>
      <source>Another program has locked your personal data. Your changes go in when it is free.</source>
      <translation>Şəxsi məlumatlarınızı başqa proqram kilidləyib. Kilid açılanda dəyişiklikləriniz yazılacaq.</translation>
    </message>
    <message>
      <source>Any form of a word, in either language</source>
      <translation>İki dildən birində sözün istənilən forması</translation>
    </message>
    <message>
      <source>Any subject</source>
      <translation>İstənilən mövzu</translation>
    </message>
    <message>
      <source>As the system</source>
      <translation>Sistemdəki kimi</translation>
    </message>
    <message>
      <source>Azerbaijani</source>
      <translation>Azərbaycan dili</translation>
    </message>
    <message>
      <source>Bold</source>
      <translation>Qalın</translation>
    </message>
    <message>
      <source>C&amp;hange…</source>
      <translation>&amp;Dəyiş…</translation>
    </message>
    <message>
      <source>C&amp;opy…</source>
      <translation>&amp;Kopyala…</translation>
    </message>
    <message>
      <source>Cancel</source>
      <translation>Ləğv et</translation>
    </message>
    <message>
      <source>Carried over by its sounds</source>
      <translation>Səs uyğunluqlarına görə köçürülüb</translation>
    </message>
    <message>
      <source>Change the letter before the cursor</source>
      <translation>Kursordan əvvəlki hərfi dəyiş</translation>
    </message>
    <message>
      <source>Changed in the source or by a reviewer</source>
      <translation>Mənbədə və ya redaktədə dəyişən</translation>
    </message>
    <message>
      <source>Characters</source>
      <translation>Simvollar</translation>
    </message>
    <message>
      <source>Characters without spaces</source>
      <translation>Boşluqsuz simvollar</translation>
    </message>
    <message>
      <source>Choose the folder to translate, and another for the translations.</source>
      <translation>Tərcümə ediləcək qovluğu və tərcümələr üçün başqa qovluq seçin.</translation>
    </message>
    <message>
      <source>Choose…</source>
      <translation>Seç…</translation>
    </message>
    <message>
      <source>Chosen by its neighbours</source>
      <translation>Qonşu sözlərə görə seçilib</translation>
    </message>
    <message>
      <source>Chosen by the subject</source>
      <translation>Mövzuya görə seçilib</translation>
    </message>
    <message>
      <source>Close</source>
      <translation>Bağla</translation>
    </message>
    <message>
      <source>Command</source>
      <translation>Əmr</translation>
    </message>
    <message>
      <source>Concordance</source>
      <translation>Konkordans</translation>
    </message>
    <message>
      <source>Confirm the sentence and go on</source>
      <translation>Cümləni təsdiqlə və davam et</translation>
    </message>
    <message>
      <source>Conflict</source>
      <translation>Ziddiyyət</translation>
    </message>
    <message>
      <source>Copy</source>
      <translation>Kopyala</translation>
    </message>
    <message>
      <source>Copy the translation</source>
      <translation>Tərcüməni kopyala</translation>
    </message>
    <message>
      <source>Correct the next misspelling</source>
      <translation>Növbəti orfoqrafik səhvi düzəlt</translation>
    </message>
    <message>
      <source>Count</source>
      <translation>Say</translation>
    </message>
    <message>
      <source>Count the words…</source>
      <translation>Sözləri say…</translation>
    </message>
    <message>
      <source>Counting…</source>
      <translation>Sayılır…</translation>
    </message>
    <message>
      <source>Crimean Tatar</source>
      <translation>Krım tatar dili</translation>
    </message>
    <message>
      <source>Cyrillic</source>
      <translation>Kiril</translation>
    </message>
    <message>
      <source>Dark</source>
      <translation>Tünd</translation>
    </message>
    <message>
      <source>Date</source>
      <translation>Tarix</translation>
    </message>
    <message>
      <source>Delete the profile {name}, with its glossary, memory and lessons? This cannot be undone.</source>
      <translation>{name} profili qlossarisi, yaddaşı və öyrəndikləri ilə birlikdə silinsin? Bunu geri almaq olmaz.</translation>
    </message>
    <message>
      <source>Deleting…</source>
      <translation>Silinir…</translation>
    </message>
    <message>
      <source>Details</source>
      <translation>Təfərrüatlar</translation>
    </message>
    <message>
      <source>Dictionary</source>
      <translation>Lüğət</translation>
    </message>
    <message>
      <source>Dictionary…</source>
      <translation>Lüğət…</translation>
    </message>
    <message>
      <source>Did you mean {word}?</source>
      <translation>Bəlkə {word}?</translation>
    </message>
    <message>
      <source>Dismiss</source>
      <translation>Nəzərə alma</translation>
    </message>
    <message>
      <source>Dismiss this sentence's findings</source>
      <translation>Bu cümlənin iradlarını nəzərə alma</translation>
    </message>
    <message>
      <source>Documents</source>
      <translation>Sənədlər</translation>
    </message>
    <message>
      <source>Doubled</source>
      <translation>Təkrarlanıb</translation>
    </message>
    <message>
      <source>Each profile has its own glossary, memory and lessons.</source>
      <translation>Hər profilin öz qlossarisi, yaddaşı və öyrəndikləri var.</translation>
    </message>
    <message>
      <source>Encoding</source>
      <translation>Kodlaşdırma</translation>
    </message>
    <message>
      <source>Entries</source>
      <translation>Lüğət maddələri</translation>
    </message>
    <message>
      <source>Entry</source>
      <translation>Maddə</translation>
    </message>
    <message>
      <source>Every sentence is confirmed.</source>
      <translation>Bütün cümlələr təsdiqlənib.</translation>
    </message>
    <message>
      <source>Every sentence shown is confirmed.</source>
      <translation>Göstərilən bütün cümlələr təsdiqlənib.</translation>
    </message>
    <message>
      <source>Everything</source>
      <translation>Hamısı</translation>
    </message>
    <message>
      <source>Export a table for a reviewer…</source>
      <translation>Redaktor üçün cədvəl ixrac et…</translation>
    </message>
    <message>
      <source>Export the translation…</source>
      <translation>Tərcüməni ixrac et…</translation>
    </message>
    <message>
      <source>Exported to {name}</source>
      <translation>{name} faylına ixrac edildi</translation>
    </message>
    <message>
      <source>Export…</source>
      <translation>İxrac et…</translation>
    </message>
    <message>
      <source>Failed</source>
      <translation>Alınmadı</translation>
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
      <translation>Cümlələri süzgəcdən keçir</translation>
    </message>
    <message>
      <source>Find</source>
      <translation>Tap</translation>
    </message>
    <message>
      <source>Find next</source>
      <translation>Növbətini tap</translation>
    </message>
    <message>
      <source>Find previous</source>
      <translation>Əvvəlkini tap</translation>
    </message>
    <message>
      <source>Findings</source>
      <translation>İradlar</translation>
    </message>
    <message>
      <source>Findings: {count}</source>
      <translation>İrad: {count}</translation>
    </message>
    <message>
      <source>Find…</source>
      <translation>Tap…</translation>
    </message>
    <message>
      <source>Forms</source>
      <translation>Formalar</translation>
    </message>
    <message>
      <source>General</source>
      <translation>Ümumi</translation>
    </message>
    <message>
      <source>Go &amp;back to it</source>
      <translation>&amp;Cümləyə qayıt</translation>
    </message>
    <message>
      <source>Go on</source>
      <translation>Davam et</translation>
    </message>
    <message>
      <source>Go to the other pane</source>
      <translation>Digər panelə keç</translation>
    </message>
    <message>
      <source>Go to the panel under the text</source>
      <translation>Mətnin altındakı panelə keç</translation>
    </message>
    <message>
      <source>Grammar rule</source>
      <translation>Qrammatika qaydası</translation>
    </message>
    <message>
      <source>Grid</source>
      <translation>Cədvəl</translation>
    </message>
    <message>
      <source>Hi&amp;de</source>
      <translation>&amp;Gizlət</translation>
    </message>
    <message>
      <source>Hide the details</source>
      <translation>Təfərrüatları gizlət</translation>
    </message>
    <message>
      <source>Holding any form of a word</source>
      <translation>Sözün istənilən forması olan</translation>
    </message>
    <message>
      <source>I</source>
      <translation>I şəxs tək</translation>
    </message>
    <message>
      <source>Imported file</source>
      <translation>İdxal edilmiş fayl</translation>
    </message>
    <message>
      <source>In &amp;PO files, translate the existing translations</source>
      <translation>&amp;PO fayllarında mövcud tərcümələri tərcümə et</translation>
    </message>
    <message>
      <source>In which form do you have your past translations?</source>
      <translation>Əvvəlki tərcümələriniz hansı formadadır?</translation>
    </message>
    <message>
      <source>Inconsistent</source>
      <translation>Uyğunsuz</translation>
    </message>
    <message>
      <source>Insert this letter; with Shift, its capital. F4 changes the letter before the cursor.</source>
      <translation>Bu hərfi daxil edir; Shift ilə böyüyünü daxil edir. F4 kursordan əvvəlki hərfi dəyişir.</translation>
    </message>
    <message>
      <source>Insert {letter}</source>
      <translation>{letter} hərfini daxil et</translation>
    </message>
    <message>
      <source>Interface language</source>
      <translation>İnterfeys dili</translation>
    </message>
    <message>
      <source>It also reads, and never changes:</source>
      <translation>Bunları da oxuyur, lakin dəyişmir:</translation>
    </message>
    <message>
      <source>It is a comment</source>
      <translation>Şərhdir</translation>
    </message>
    <message>
      <source>It is a property of the file</source>
      <translation>Faylın xassəsidir</translation>
    </message>
    <message>
      <source>It is an embedded object</source>
      <translation>Daxil edilmiş obyektdir</translation>
    </message>
    <message>
      <source>It is code, or marked not to translate</source>
      <translation>Koddur və ya tərcümə edilməməsi işarələnib</translation>
    </message>
    <message>
      <source>It is marked as another language</source>
      <translation>Başqa dil kimi işarələnib</translation>
    </message>
    <message>
      <source>It is the name of a sheet</source>
      <translation>İş vərəqinin adıdır</translation>
    </message>
    <message>
      <source>Italics</source>
      <translation>Kursiv</translation>
    </message>
    <message>
      <source>Its &amp;translations, into another language</source>
      <translation>&amp;Tərcümələri, başqa dilə</translation>
    </message>
    <message>
      <source>Its markup is not understood</source>
      <translation>Nişanlaması anlaşılmır</translation>
    </message>
    <message>
      <source>Join with the next sentence</source>
      <translation>Növbəti cümlə ilə birləşdir</translation>
    </message>
    <message>
      <source>Keep as written</source>
      <translation>Yazıldığı kimi saxla</translation>
    </message>
    <message>
      <source>Keep as written throughout</source>
      <translation>Hər yerdə yazıldığı kimi saxla</translation>
    </message>
    <message>
      <source>Keep {word} as written</source>
      <translation>{word} yazıldığı kimi qalsın</translation>
    </message>
    <message>
      <source>Keyboard shortcuts</source>
      <translation>Klaviatura qısayolları</translation>
    </message>
    <message>
      <source>Keys</source>
      <translation>Düymələr</translation>
    </message>
    <message>
      <source>Kind</source>
      <translation>Növ</translation>
    </message>
    <message>
      <source>Languages</source>
      <translation>Dillər</translation>
    </message>
    <message>
      <source>Larger text</source>
      <translation>Şrifti böyüt</translation>
    </message>
    <message>
      <source>Latin</source>
      <translation>Latın</translation>
    </message>
    <message>
      <source>Learn from past translations…</source>
      <translation>Əvvəlki tərcümələrdən öyrən…</translation>
    </message>
    <message>
      <source>Learned from</source>
      <translation>Öyrənildiyi yer</translation>
    </message>
    <message>
      <source>Learning…</source>
      <translation>Öyrənilir…</translation>
    </message>
    <message>
      <source>Left out</source>
      <translation>Buraxıldı</translation>
    </message>
    <message>
      <source>Licences</source>
      <translation>Lisenziyalar</translation>
    </message>
    <message>
      <source>Light</source>
      <translation>Açıq</translation>
    </message>
    <message>
      <source>Loading the languages…</source>
      <translation>Dillər yüklənir…</translation>
    </message>
    <message>
      <source>Look up</source>
      <translation>Lüğətdə axtar</translation>
    </message>
    <message>
      <source>Match case</source>
      <translation>Böyük/kiçik hərfi fərqləndir</translation>
    </message>
    <message>
      <source>Memory</source>
      <translation>Tərcümə yaddaşı</translation>
    </message>
    <message>
      <source>Morphemes</source>
      <translation>Kök və şəkilçilər</translation>
    </message>
    <message>
      <source>Name of the profile</source>
      <translation>Profilin adı</translation>
    </message>
    <message>
      <source>Negation</source>
      <translation>İnkar</translation>
    </message>
    <message>
      <source>New</source>
      <translation>Yeni</translation>
    </message>
    <message>
      <source>New words</source>
      <translation>Yeni sözlər</translation>
    </message>
    <message>
      <source>Next</source>
      <translation>Növbəti</translation>
    </message>
    <message>
      <source>Next doubtful word</source>
      <translation>Növbəti şübhəli söz</translation>
    </message>
    <message>
      <source>Next finding</source>
      <translation>Növbəti irad</translation>
    </message>
    <message>
      <source>Next sentence</source>
      <translation>Növbəti cümlə</translation>
    </message>
    <message>
      <source>No known root fits this word. Check its spelling, or add it with F2.</source>
      <translation>Məlum köklərin heç biri bu sözə uyğun gəlmir. Yazılışını yoxlayın və ya F2 ilə əlavə edin.</translation>
    </message>
    <message>
      <source>No other word needs checking.</source>
      <translation>Yoxlanmalı başqa söz yoxdur.</translation>
    </message>
    <message>
      <source>None of the reviewer's changes is left.</source>
      <translation>Redaktorun gözləyən dəyişikliyi qalmayıb.</translation>
    </message>
    <message>
      <source>Normal text size</source>
      <translation>Normal şrift ölçüsü</translation>
    </message>
    <message>
      <source>Not found</source>
      <translation>Tapılmadı</translation>
    </message>
    <message>
      <source>Note</source>
      <translation>Qeyd</translation>
    </message>
    <message>
      <source>Note on this sentence</source>
      <translation>Bu cümləyə qeyd</translation>
    </message>
    <message>
      <source>Note on this sentence…</source>
      <translation>Bu cümləyə qeyd…</translation>
    </message>
    <message>
      <source>Notes</source>
      <translation>Qeydlər</translation>
    </message>
    <message>
      <source>Nothing was changed: the new text's paragraphs ({given}) do not match this file's ({wanted}).</source>
      <translation>Heç nə dəyişmədi: yeni mətnin abzasları ({given}) fayldakılarla ({wanted}) uyğun gəlmir.</translation>
    </message>
    <message>
      <source>Number or date</source>
      <translation>Ədəd və ya tarix</translation>
    </message>
    <message>
      <source>Only sentences of one paragraph can be joined.</source>
      <translation>Yalnız eyni abzasın cümlələri birləşdirilə bilər.</translation>
    </message>
    <message>
      <source>Open</source>
      <translation>Aç</translation>
    </message>
    <message>
      <source>Open a revised source…</source>
      <translation>Yenilənmiş mənbəni aç…</translation>
    </message>
    <message>
      <source>Open as plain text…</source>
      <translation>Sadə mətn kimi aç…</translation>
    </message>
    <message>
      <source>Open the &amp;other version</source>
      <translation>&amp;O biri versiyanı aç</translation>
    </message>
    <message>
      <source>Open…</source>
      <translation>Aç…</translation>
    </message>
    <message>
      <source>Pairs learned: {count}</source>
      <translation>Öyrənilən cütlər: {count}</translation>
    </message>
    <message>
      <source>Pairs of sentences</source>
      <translation>Cümlə cütləri</translation>
    </message>
    <message>
      <source>Part of speech</source>
      <translation>Nitq hissəsi</translation>
    </message>
    <message>
      <source>Passages of this file that stay untranslated: {count}</source>
      <translation>Bu faylda tərcüməsiz qalan hissələr: {count}</translation>
    </message>
    <message>
      <source>Person of the verb</source>
      <translation>Feilin şəxsi</translation>
    </message>
    <message>
      <source>Phrases</source>
      <translation>İfadələr</translation>
    </message>
    <message>
      <source>Pick a translation</source>
      <translation>Tərcümə seç</translation>
    </message>
    <message>
      <source>Placeholder or tag</source>
      <translation>Yertutan və ya teq</translation>
    </message>
    <message>
      <source>Plain text</source>
      <translation>Sadə mətn</translation>
    </message>
    <message>
      <source>Plain text has no bold or italics.</source>
      <translation>Sadə mətndə qalın və ya kursiv yazı olmur.</translation>
    </message>
    <message>
      <source>Preview</source>
      <translation>Önbaxış</translation>
    </message>
    <message>
      <source>Previous doubtful word</source>
      <translation>Əvvəlki şübhəli söz</translation>
    </message>
    <message>
      <source>Previous sentence</source>
      <translation>Əvvəlki cümlə</translation>
    </message>
    <message>
      <source>Profile</source>
      <translation>Profil</translation>
    </message>
    <message>
      <source>Profiles</source>
      <translation>Profillər</translation>
    </message>
    <message>
      <source>Profiles…</source>
      <translation>Profillər…</translation>
    </message>
    <message>
      <source>Progress of the translation</source>
      <translation>Tərcümənin gedişi</translation>
    </message>
    <message>
      <source>Put the cursor on a word to see why it was translated so.</source>
      <translation>Niyə belə tərcümə olunduğunu görmək üçün kursoru sözün üzərinə qoyun.</translation>
    </message>
    <message>
      <source>Put the cursor on the word that is to begin the second sentence.</source>
      <translation>Kursoru ikinci cümlənin başlayacağı sözün üzərinə qoyun.</translation>
    </message>
    <message>
      <source>Quit</source>
      <translation>Çıx</translation>
    </message>
    <message>
      <source>Read as</source>
      <translation>Belə oxundu</translation>
    </message>
    <message>
      <source>Read the reviewer's table…</source>
      <translation>Redaktorun cədvəlini oxu…</translation>
    </message>
    <message>
      <source>Recent files</source>
      <translation>Son fayllar</translation>
    </message>
    <message>
      <source>Recognise it</source>
      <translation>Dili tanı</translation>
    </message>
    <message>
      <source>Redo</source>
      <translation>Təkrar et</translation>
    </message>
    <message>
      <source>Reject the reviewer's change</source>
      <translation>Redaktorun dəyişikliyini rədd et</translation>
    </message>
    <message>
      <source>Repaired from your sentence for this source. Check the marked words:</source>
      <translation>Bu mənbə üçün yazdığınız cümlədən uyğunlaşdırılıb. İşarəli sözləri yoxlayın:</translation>
    </message>
    <message>
      <source>Repetitions</source>
      <translation>Təkrarlar</translation>
    </message>
    <message>
      <source>Repetitions, matches and new words add up to all the words of the source.</source>
      <translation>Təkrarların, uyğunluqların və yeni sözlərin cəmi mənbədəki sözlərin sayına bərabərdir.</translation>
    </message>
    <message>
      <source>Replace</source>
      <translation>Əvəz et</translation>
    </message>
    <message>
      <source>Replace &amp;all</source>
      <translation>&amp;Hamısını əvəz et</translation>
    </message>
    <message>
      <source>Replace with</source>
      <translation>Yeni mətn</translation>
    </message>
    <message>
      <source>Replaced: {count}</source>
      <translation>Əvəz edildi: {count}</translation>
    </message>
    <message>
      <source>Replace…</source>
      <translation>Əvəz et…</translation>
    </message>
    <message>
      <source>Reset the sentence's translation</source>
      <translation>Cümlənin tərcüməsini sıfırla</translation>
    </message>
    <message>
      <source>Restore the source's missing accents</source>
      <translation>Mənbə mətnində çatışmayan diakritik işarələri bərpa et</translation>
    </message>
    <message>
      <source>Result</source>
      <translation>Nəticə</translation>
    </message>
    <message>
      <source>Review</source>
      <translation>Yoxlama</translation>
    </message>
    <message>
      <source>Review all</source>
      <translation>Hamısını yoxla</translation>
    </message>
    <message>
      <source>Reviewer:</source>
      <translation>Redaktor:</translation>
    </message>
    <message>
      <source>Reviewing…</source>
      <translation>Yoxlanılır…</translation>
    </message>
    <message>
      <source>Revised source</source>
      <translation>Yenilənmiş mənbə</translation>
    </message>
    <message>
      <source>Save</source>
      <translation>Yadda saxla</translation>
    </message>
    <message>
      <source>Save as…</source>
      <translation>Başqa adla saxla…</translation>
    </message>
    <message>
      <source>Save your work before leaving it?</source>
      <translation>İşiniz bağlanmazdan əvvəl yadda saxlanılsın?</translation>
    </message>
    <message>
      <source>Script of the translation</source>
      <translation>Tərcümənin əlifbası</translation>
    </message>
    <message>
      <source>Search</source>
      <translation>Axtarış</translation>
    </message>
    <message>
      <source>Search in either language. With nothing here, your own words are listed.</source>
      <translation>İki dildən birində axtarın. Bura boş olanda öz sözləriniz göstərilir.</translation>
    </message>
    <message>
      <source>Sense</source>
      <translation>Məna</translation>
    </message>
    <message>
      <source>Sentence</source>
      <translation>Cümlə</translation>
    </message>
    <message>
      <source>Sentence {number} of {total}</source>
      <translation>Cümlə {number} / {total}</translation>
    </message>
    <message>
      <source>Sentence {number}: {findings}</source>
      <translation>Cümlə {number}: {findings}</translation>
    </message>
    <message>
      <source>Sentences</source>
      <translation>Cümlələr</translation>
    </message>
    <message>
      <source>Sentences changed: {count}</source>
      <translation>Dəyişdirilən cümlələr: {count}</translation>
    </message>
    <message>
      <source>Sentences exported: {count}</source>
      <translation>İxrac edilən cümlələr: {count}</translation>
    </message>
    <message>
      <source>Sentences imported: {count}</source>
      <translation>İdxal edilən cümlələr: {count}</translation>
    </message>
    <message>
      <source>Sentences that you confirm are remembered, and like ones are shown here.</source>
      <translation>Təsdiqlədiyiniz cümlələr yaddaşa yazılır, oxşarları burada göstərilir.</translation>
    </message>
    <message>
      <source>Sentences unchanged: {same}, changed: {changed}, new: {new}</source>
      <translation>Dəyişməyən cümlə: {same}, dəyişən: {changed}, yeni: {new}</translation>
    </message>
    <message>
      <source>Sentences: {count}</source>
      <translation>Cümlə: {count}</translation>
    </message>
    <message>
      <source>Show</source>
      <translation>Göstər</translation>
    </message>
    <message>
      <source>Show analyses as tags</source>
      <translation>Təhlilləri etiket şəklində göstər</translation>
    </message>
    <message>
      <source>Show this word's translations</source>
      <translation>Bu sözün tərcümələrini göstər</translation>
    </message>
    <message>
      <source>Skipped</source>
      <translation>Ötürüldü</translation>
    </message>
    <message>
      <source>Skipped, as no translations of each other: {count}</source>
      <translation>Bir-birinin tərcüməsi olmadığı üçün ötürülən: {count}</translation>
    </message>
    <message>
      <source>Smaller text</source>
      <translation>Şrifti kiçilt</translation>
    </message>
    <message>
      <source>Something went wrong. Your work is still here. The details are in {path}.</source>
      <translation>Xəta baş verdi. İşiniz itməyib. Təfərrüatlar {path} faylındadır.</translation>
    </message>
    <message>
      <source>Source language</source>
      <translation>Mənbə dili</translation>
    </message>
    <message>
      <source>Source text</source>
      <translation>Mənbə mətni</translation>
    </message>
    <message>
      <source>Spelling</source>
      <translation>Orfoqrafiya</translation>
    </message>
    <message>
      <source>Split the sentence before this word</source>
      <translation>Cümləni bu sözdən əvvəl böl</translation>
    </message>
    <message>
      <source>State</source>
      <translation>Vəziyyət</translation>
    </message>
    <message>
      <source>Stop</source>
      <translation>Dayandır</translation>
    </message>
    <message>
      <source>Stopped.</source>
      <translation>Dayandırıldı.</translation>
    </message>
    <message>
      <source>Subject of the text</source>
      <translation>Mətnin mövzusu</translation>
    </message>
    <message>
      <source>Subtitle</source>
      <translation>Altyazı</translation>
    </message>
    <message>
      <source>Swap the languages</source>
      <translation>Dillərin yerini dəyiş</translation>
    </message>
    <message>
      <source>Switch between text and grid</source>
      <translation>Mətn və cədvəl arasında keçid et</translation>
    </message>
    <message>
      <source>T&amp;ools</source>
      <translation>&amp;Alətlər</translation>
    </message>
    <message>
      <source>Tables</source>
      <translation>Cədvəllər</translation>
    </message>
    <message>
      <source>Take back all that was learned from {name}?</source>
      <translation>{name} mənbəyindən öyrənilən hər şey geri alınsın?</translation>
    </message>
    <message>
      <source>Target language</source>
      <translation>Hədəf dili</translation>
    </message>
    <message>
      <source>Term</source>
      <translation>Termin</translation>
    </message>
    <message>
      <source>Text</source>
      <translation>Mətn</translation>
    </message>
    <message>
      <source>Text that stays untranslated</source>
      <translation>Tərcüməsiz qalan mətn</translation>
    </message>
    <message>
      <source>Text that stays untranslated…</source>
      <translation>Tərcüməsiz qalan mətn…</translation>
    </message>
    <message>
      <source>The &amp;missing messages</source>
      <translation>Çatışmayan &amp;mesajlar</translation>
    </message>
    <message>
      <source>The clipboard has no text.</source>
      <translation>Mübadilə buferində mətn yoxdur.</translation>
    </message>
    <message>
      <source>The dictionary has this word, but this form of its translation could not be made.</source>
      <translation>Bu söz lüğətdə var, lakin tərcüməsinin bu formasını düzəltmək mümkün olmadı.</translation>
    </message>
    <message>
      <source>The dictionary lacks this word, so its translation is a guess. F2 adds it.</source>
      <translation>Bu söz lüğətdə yoxdur, ona görə tərcüməsi təxminidir. F2 ilə əlavə edə bilərsiniz.</translation>
    </message>
    <message>
      <source>The document no longer has the source of these rows, so their changes have no place.</source>
      <translation>Bu sətirlərin mənbəyi artıq sənəddə olmadığı üçün dəyişiklikləri tətbiq edilə bilmir.</translation>
    </message>
    <message>
      <source>The export keeps this text as it is.</source>
      <translation>İxracda bu mətn olduğu kimi qalır.</translation>
    </message>
    <message>
      <source>The file locks it</source>
      <translation>Faylda kilidlidir</translation>
    </message>
    <message>
      <source>The file locks this text, so it cannot be changed.</source>
      <translation>Bu mətn faylda kilidli olduğu üçün dəyişdirilə bilməz.</translation>
    </message>
    <message>
      <source>The first difference is near: {text}</source>
      <translation>İlk fərq bunun yaxınlığındadır: {text}</translation>
    </message>
    <message>
      <source>The page with this number has no text layer</source>
      <translation>Bu nömrəli səhifədə mətn qatı yoxdur</translation>
    </message>
    <message>
      <source>The profile, whose glossary, memory and lessons this document uses</source>
      <translation>Bu sənədin qlossarisini, yaddaşını və öyrənilənlərini işlətdiyi profil</translation>
    </message>
    <message>
      <source>The review finds nothing.</source>
      <translation>Yoxlamada irad tapılmadı.</translation>
    </message>
    <message>
      <source>The review has findings: {count}. Look at them before you export?</source>
      <translation>Yoxlamada iradlar var: {count}. İxracdan əvvəl baxmaq istəyirsiniz?</translation>
    </message>
    <message>
      <source>The reviewer's changes: {count}. Ctrl+Shift+A accepts one, and Ctrl+Shift+R rejects it.</source>
      <translation>Redaktorun dəyişiklikləri: {count}. Ctrl+Shift+A birini qəbul edir, Ctrl+Shift+R rədd edir.</translation>
    </message>
    <message>
      <source>The root, with no suffixes</source>
      <translation>Şəkilçisiz kök</translation>
    </message>
    <message>
      <source>The source changed after you edited this: confirm it, or reset it with Ctrl+R</source>
      <translation>Düzəlişinizdən sonra mənbə dəyişib: təsdiqləyin və ya Ctrl+R ilə sıfırlayın</translation>
    </message>
    <message>
      <source>The stored sentence goes against your glossary:</source>
      <translation>Saxlanılmış cümlə qlossarinizə ziddir:</translation>
    </message>
    <message>
      <source>The translation appears here, and you can edit it</source>
      <translation>Tərcümə burada görünür; onu redaktə edə bilərsiniz</translation>
    </message>
    <message>
      <source>The translation was copied.</source>
      <translation>Tərcümə kopyalandı.</translation>
    </message>
    <message>
      <source>The two languages say this differently, so a grammar rule changed its form or place.</source>
      <translation>İki dil bunu fərqli dediyi üçün qrammatika qaydası onun formasını və ya yerini dəyişib.</translation>
    </message>
    <message>
      <source>The words around it speak for this reading.</source>
      <translation>Ətrafındakı sözlər bu oxunuşu dəstəkləyir.</translation>
    </message>
    <message>
      <source>Theme</source>
      <translation>Tema</translation>
    </message>
    <message>
      <source>This file's paragraphs must stay as they are, so that it can be exported.</source>
      <translation>Faylı ixrac etmək üçün onun abzasları olduğu kimi qalmalıdır.</translation>
    </message>
    <message>
      <source>This is the file that you are translating. Choose another name.</source>
      <translation>Bu, tərcümə etdiyiniz fayldır. Başqa ad seçin.</translation>
    </message>
    <message>
      <source>This sentence could not be translated</source>
      <translation>Bu cümləni tərcümə etmək mümkün olmadı</translation>
    </message>
    <message>
      <source>This sentence is not translated yet.</source>
      <translation>Bu cümlə hələ tərcümə edilməyib.</translation>
    </message>
    <message>
      <source>This text looks like {language}.</source>
      <translation>Bu mətnin dili, deyəsən, budur: {language}.</translation>
    </message>
    <message>
      <source>This word's root is known, but has no dictionary entry. F2 adds one.</source>
      <translation>Bu sözün kökü məlumdur, lakin lüğətdə yoxdur. F2 ilə əlavə edə bilərsiniz.</translation>
    </message>
    <message>
      <source>Tilmach closed before this work was saved:</source>
      <translation>Tilmach bu iş yadda saxlanılmamış bağlanıb:</translation>
    </message>
    <message>
      <source>Tilmach documents</source>
      <translation>Tilmach sənədləri</translation>
    </message>
    <message>
      <source>Times</source>
      <translation>Neçə dəfə</translation>
    </message>
    <message>
      <source>To keep both, yours is saved as {name}.</source>
      <translation>Hər ikisini saxlasanız, sizinki {name} adı ilə yadda saxlanılacaq.</translation>
    </message>
    <message>
      <source>Translate a folder</source>
      <translation>Qovluğu tərcümə et</translation>
    </message>
    <message>
      <source>Translate a folder…</source>
      <translation>Qovluğu tərcümə et…</translation>
    </message>
    <message>
      <source>Translate afresh</source>
      <translation>Yenidən tərcümə et</translation>
    </message>
    <message>
      <source>Translate the clipboard and copy the result</source>
      <translation>Buferdəkini tərcümə et və nəticəni kopyala</translation>
    </message>
    <message>
      <source>Translated</source>
      <translation>Tərcümə edildi</translation>
    </message>
    <message>
      <source>Translating the rest of the text…</source>
      <translation>Mətnin qalanı tərcümə edilir…</translation>
    </message>
    <message>
      <source>Translating…</source>
      <translation>Tərcümə edilir…</translation>
    </message>
    <message>
      <source>Translation</source>
      <translation>Tərcümə</translation>
    </message>
    <message>
      <source>Translation of {word}</source>
      <translation>{word} sözünün tərcüməsi</translation>
    </message>
    <message>
      <source>Turkish</source>
      <translation>Türk dili</translation>
    </message>
    <message>
      <source>Turkmen</source>
      <translation>Türkmən dili</translation>
    </message>
    <message>
      <source>Type or paste text, or drop a file</source>
      <translation>Mətn yazın, yapışdırın və ya faylı bura sürüşdürün</translation>
    </message>
    <message>
      <source>Unconfirmed</source>
      <translation>Təsdiqlənməmiş</translation>
    </message>
    <message>
      <source>Undo</source>
      <translation>Geri al</translation>
    </message>
    <message>
      <source>Untitled</source>
      <translation>Adsız</translation>
    </message>
    <message>
      <source>Untranslated</source>
      <translation>Tərcüməsiz</translation>
    </message>
    <message>
      <source>Use</source>
      <translation>İşlət</translation>
    </message>
    <message>
      <source>Use the best match from the memory</source>
      <translation>Yaddaşdakı ən uyğun tərcüməni işlət</translation>
    </message>
    <message>
      <source>Use this translation throughout</source>
      <translation>Bu tərcüməni bütün mətndə işlət</translation>
    </message>
    <message>
      <source>What Tilmach has learned</source>
      <translation>Tilmach nələri öyrənib</translation>
    </message>
    <message>
      <source>What Tilmach has learned…</source>
      <translation>Tilmach nələri öyrənib…</translation>
    </message>
    <message>
      <source>What you typed here could not be read as this word's translation. F2 adds it.</source>
      <translation>Yazdığınız bu sözün tərcüməsi kimi oxunmadı. F2 ilə əlavə edə bilərsiniz.</translation>
    </message>
    <message>
      <source>Which forms are right?</source>
      <translation>Hansı formalar düzgündür?</translation>
    </message>
    <message>
      <source>Whole words</source>
      <translation>Bütöv sözlər</translation>
    </message>
    <message>
      <source>Why</source>
      <translation>Niyə</translation>
    </message>
    <message>
      <source>With doubtful words</source>
      <translation>Şübhəli sözü olan</translation>
    </message>
    <message>
      <source>With findings</source>
      <translation>İradı olan</translation>
    </message>
    <message>
      <source>With notes</source>
      <translation>Qeydi olan</translation>
    </message>
    <message>
      <source>Word</source>
      <translation>Söz</translation>
    </message>
    <message>
      <source>Word called right</source>
      <translation>Düzgün sayılan söz</translation>
    </message>
    <message>
      <source>Word in your dictionary</source>
      <translation>Lüğətinizdəki söz</translation>
    </message>
    <message>
      <source>Words</source>
      <translation>Sözlər</translation>
    </message>
    <message>
      <source>Words exported: {count}</source>
      <translation>İxrac edilən sözlər: {count}</translation>
    </message>
    <message>
      <source>Words imported: {count}</source>
      <translation>İdxal edilən sözlər: {count}</translation>
    </message>
    <message>
      <source>Words of the sentence</source>
      <translation>Cümlənin sözləri</translation>
    </message>
    <message>
      <source>Words with a new first translation: {count}</source>
      <translation>İlk tərcüməsi dəyişən sözlər: {count}</translation>
    </message>
    <message>
      <source>Write the source in Cyrillic letters</source>
      <translation>Mənbə mətnini kiril hərfləri ilə yaz</translation>
    </message>
    <message>
      <source>Write the source in Latin letters</source>
      <translation>Mənbə mətnini latın hərfləri ilə yaz</translation>
    </message>
    <message>
      <source>Your dictionary</source>
      <translation>Sizin lüğətiniz</translation>
    </message>
    <message>
      <source>Your picks and edits belong to the present translation. Translate afresh? Undo brings them back.</source>
      <translation>Seçimləriniz və düzəlişləriniz indiki tərcüməyə aiddir. Yenidən tərcümə edilsin? “Geri al” əmri onları qaytarır.</translation>
    </message>
    <message>
      <source>Your translation was made for another source text:</source>
      <translation>Tərcüməniz başqa mənbə mətn üçün edilmişdi:</translation>
    </message>
    <message>
      <source>Your work is not being backed up: {cause}</source>
      <translation>İşinizin ehtiyat nüsxəsi saxlanılmır: {cause}</translation>
    </message>
    <message>
      <source>a comment</source>
      <translation>şərh</translation>
    </message>
    <message>
      <source>a line at {0} has {1} characters; {2} fit</source>
      <translation>{0} anındakı sətirdə {1} simvol var; ən çox {2} sığır</translation>
    </message>
    <message>
      <source>a page with no text layer</source>
      <translation>mətn qatı olmayan səhifə</translation>
    </message>
    <message>
      <source>a profile needs a name</source>
      <translation>profilin adı olmalıdır</translation>
    </message>
    <message>
      <source>a property of the file</source>
      <translation>faylın xassəsi</translation>
    </message>
    <message>
      <source>a row needs a term and its translation</source>
      <translation>sətirdə termin və tərcüməsi olmalıdır</translation>
    </message>
    <message>
      <source>a translation cannot be empty; delete the item instead</source>
      <translation>tərcümə boş ola bilməz; əvəzində elementi silin</translation>
    </message>
    <message>
      <source>abolish</source>
      <translation>qüvvədən salmaq</translation>
    </message>
    <message>
      <source>acorn</source>
      <translation>palıd meyvəsi</translation>
    </message>
    <message>
      <source>act</source>
      <translation>iş; tamaşa hissəsi</translation>
    </message>
    <message>
      <source>action</source>
      <translation>görülən iş</translation>
    </message>
    <message>
      <source>active</source>
      <translation>fəaliyyətdə olan</translation>
    </message>
    <message>
      <source>actor</source>
      <translation>səhnə sənətçisi</translation>
    </message>
    <message>
      <source>adapt</source>
      <translation>uyğun hala salmaq</translation>
    </message>
    <message>
      <source>add</source>
      <translation>ədədləri cəmləmək</translation>
    </message>
    <message>
      <source>additional</source>
      <translation>əlavə</translation>
    </message>
    <message>
      <source>address</source>
      <translation>məsələyə baxmaq</translation>
    </message>
    <message>
      <source>adjective</source>
      <translation>sifət</translation>
    </message>
    <message>
      <source>administration</source>
      <translation>inzibati orqan</translation>
    </message>
    <message>
      <source>adore</source>
      <translation>çox sevmək</translation>
    </message>
    <message>
      <source>adverb</source>
      <translation>zərf</translation>
    </message>
    <message>
      <source>after "from"</source>
      <translation>çıxışlıq haldan sonra</translation>
    </message>
    <message>
      <source>after "of"</source>
      <translation>yiyəlik haldan sonra</translation>
    </message>
    <message>
      <source>after "to"</source>
      <translation>yönlük haldan sonra</translation>
    </message>
    <message>
      <source>after "with"</source>
      <translation>birgəlik formasından sonra</translation>
    </message>
    <message>
      <source>after a bare noun</source>
      <translation>adlıq haldan sonra</translation>
    </message>
    <message>
      <source>after an object</source>
      <translation>təsirlik haldan sonra</translation>
    </message>
    <message>
      <source>against the glossary: {terms}</source>
      <translation>qlossariyə ziddir: {terms}</translation>
    </message>
    <message>
      <source>age</source>
      <translation>ömür ili</translation>
    </message>
    <message>
      <source>agency</source>
      <translation>qurum</translation>
    </message>
    <message>
      <source>agree</source>
      <translation>razılığa gəlmək</translation>
    </message>
    <message>
      <source>alive</source>
      <translation>diri</translation>
    </message>
    <message>
      <source>all together</source>
      <translation>topluluq sayı</translation>
    </message>
    <message>
      <source>allot</source>
      <translation>pay vermək</translation>
    </message>
    <message>
      <source>amount</source>
      <translation>məbləğ</translation>
    </message>
    <message>
      <source>amount to</source>
      <translation>məbləğ təşkil etmək</translation>
    </message>
    <message>
      <source>an RTF file</source>
      <translation>RTF faylı</translation>
    </message>
    <message>
      <source>an embedded object</source>
      <translation>daxil edilmiş obyekt</translation>
    </message>
    <message>
      <source>an old Office file (.doc, .xls or .ppt)</source>
      <translation>köhnə Office faylı: .doc, .xls və ya .ppt</translation>
    </message>
    <message>
      <source>anchor</source>
      <translation>gəmi dəmiri</translation>
    </message>
    <message>
      <source>and household</source>
      <translation>“-gil”</translation>
    </message>
    <message>
      <source>angle</source>
      <translation>həndəsədə; baxış yönü</translation>
    </message>
    <message>
      <source>angry</source>
      <translation>acıqlı</translation>
    </message>
    <message>
      <source>animals</source>
      <translation>heyvanlar</translation>
    </message>
    <message>
      <source>announce</source>
      <translation>bəyan etmək</translation>
    </message>
    <message>
      <source>answer</source>
      <translation>suala qarşılıq</translation>
    </message>
    <message>
      <source>answer a call</source>
      <translation>zəngə cavab vermək</translation>
    </message>
    <message>
      <source>anthem</source>
      <translation>dövlət mahnısı</translation>
    </message>
    <message>
      <source>app</source>
      <translation>proqram</translation>
    </message>
    <message>
      <source>apply</source>
      <translation>işə salmaq</translation>
    </message>
    <message>
      <source>appreciation</source>
      <translation>bəyənmə</translation>
    </message>
    <message>
      <source>arch</source>
      <translation>memarlıqda</translation>
    </message>
    <message>
      <source>area</source>
      <translation>ərazi, yer</translation>
    </message>
    <message>
      <source>argue</source>
      <translation>fikir yeritmək; çəkişmək</translation>
    </message>
    <message>
      <source>arise</source>
      <translation>meydana çıxmaq</translation>
    </message>
    <message>
      <source>arm</source>
      <translation>bədən üzvü</translation>
    </message>
    <message>
      <source>armpit</source>
      <translation>qolun altı</translation>
    </message>
    <message>
      <source>art</source>
      <translation>incəsənət</translation>
    </message>
    <message>
      <source>article</source>
      <translation>qəzet yazısı; qanun bəndi</translation>
    </message>
    <message>
      <source>as much as</source>
      <translation>ölçüsündə</translation>
    </message>
    <message>
      <source>aspect</source>
      <translation>tərəf, baxım</translation>
    </message>
    <message>
      <source>assess</source>
      <translation>qiymət vermək</translation>
    </message>
    <message>
      <source>asset</source>
      <translation>əmlak</translation>
    </message>
    <message>
      <source>athlete</source>
      <translation>idmanla məşğul olan</translation>
    </message>
    <message>
      <source>attack</source>
      <translation>xəstəlik tutması</translation>
    </message>
    <message>
      <source>attempt</source>
      <translation>təşəbbüs, sınama</translation>
    </message>
    <message>
      <source>attorney</source>
      <translation>hüquqi nümayəndə</translation>
    </message>
    <message>
      <source>attraction</source>
      <translation>cəzbetmə</translation>
    </message>
    <message>
      <source>awake</source>
      <translation>yatmayan</translation>
    </message>
    <message>
      <source>baby</source>
      <translation>kiçik uşaq</translation>
    </message>
    <message>
      <source>background</source>
      <translation>arxa plan</translation>
    </message>
    <message>
      <source>bakery</source>
      <translation>çörək dükanı</translation>
    </message>
    <message>
      <source>bare</source>
      <translation>adlıq hal</translation>
    </message>
    <message>
      <source>barrier</source>
      <translation>maneə</translation>
    </message>
    <message>
      <source>base</source>
      <translation>əsas</translation>
    </message>
    <message>
      <source>basis</source>
      <translation>əsas</translation>
    </message>
    <message>
      <source>basket</source>
      <translation>basketbolda</translation>
    </message>
    <message>
      <source>be</source>
      <translation>bir yerdə olmaq</translation>
    </message>
    <message>
      <source>be abolished</source>
      <translation>qüvvədən düşmək</translation>
    </message>
    <message>
      <source>be allotted</source>
      <translation>pay verilmək</translation>
    </message>
    <message>
      <source>be attached</source>
      <translation>bərkidilmək</translation>
    </message>
    <message>
      <source>be born</source>
      <translation>dünyaya gəlmək</translation>
    </message>
    <message>
      <source>be defeated</source>
      <translation>məğlub olmaq</translation>
    </message>
    <message>
      <source>be filmed</source>
      <translation>lentə alınmaq</translation>
    </message>
    <message>
      <source>be folded</source>
      <translation>bükülmək</translation>
    </message>
    <message>
      <source>be found</source>
      <translation>aşkar edilmək</translation>
    </message>
    <message>
      <source>be included</source>
      <translation>daxil olmaq</translation>
    </message>
    <message>
      <source>be kept</source>
      <translation>qorunmaq</translation>
    </message>
    <message>
      <source>be placed</source>
      <translation>qoyulmaq</translation>
    </message>
    <message>
      <source>be planted</source>
      <translation>torpağa basdırılmaq</translation>
    </message>
    <message>
      <source>be said</source>
      <translation>deyilmək</translation>
    </message>
    <message>
      <source>be situated</source>
      <translation>bir yerdə yerləşmək</translation>
    </message>
    <message>
      <source>bear</source>
      <translation>üzərində saxlamaq</translation>
    </message>
    <message>
      <source>bed</source>
      <translation>yatılan yer</translation>
    </message>
    <message>
      <source>beech</source>
      <translation>ağac</translation>
    </message>
    <message>
      <source>belt</source>
      <translation>belə bağlanan</translation>
    </message>
    <message>
      <source>bet</source>
      <translation>mərcləşmə</translation>
    </message>
    <message>
      <source>bill</source>
      <translation>ödəniləcək məbləğ</translation>
    </message>
    <message>
      <source>biology</source>
      <translation>biologiyada</translation>
    </message>
    <message>
      <source>block</source>
      <translation>girişi bağlamaq</translation>
    </message>
    <message>
      <source>blow</source>
      <translation>vuruş</translation>
    </message>
    <message>
      <source>boat</source>
      <translation>su nəqliyyatı</translation>
    </message>
    <message>
      <source>body</source>
      <translation>bədən</translation>
    </message>
    <message>
      <source>bond</source>
      <translation>rabitə</translation>
    </message>
    <message>
      <source>boot</source>
      <translation>ayaqqabı</translation>
    </message>
    <message>
      <source>border</source>
      <translation>ölkələr arası xətt</translation>
    </message>
    <message>
      <source>bore</source>
      <translation>usandırmaq</translation>
    </message>
    <message>
      <source>bosom</source>
      <translation>sinə</translation>
    </message>
    <message>
      <source>bran</source>
      <translation>taxıl qabığı</translation>
    </message>
    <message>
      <source>branch</source>
      <translation>ağacda; şöbə</translation>
    </message>
    <message>
      <source>brass</source>
      <translation>ərinti</translation>
    </message>
    <message>
      <source>break</source>
      <translation>istirahət vaxtı</translation>
    </message>
    <message>
      <source>break up</source>
      <translation>münasibəti bitirmək</translation>
    </message>
    <message>
      <source>broadcast</source>
      <translation>radio və TV-də</translation>
    </message>
    <message>
      <source>browser</source>
      <translation>internet proqramı</translation>
    </message>
    <message>
      <source>buffalo</source>
      <translation>heyvan</translation>
    </message>
    <message>
      <source>build</source>
      <translation>inşa etmək</translation>
    </message>
    <message>
      <source>building</source>
      <translation>ev, bina</translation>
    </message>
    <message>
      <source>bullet</source>
      <translation>mərmi</translation>
    </message>
    <message>
      <source>bumper</source>
      <translation>avtomobildə</translation>
    </message>
    <message>
      <source>busy</source>
      <translation>işi çox</translation>
    </message>
    <message>
      <source>buy</source>
      <translation>pulla almaq</translation>
    </message>
    <message>
      <source>buyer</source>
      <translation>müştəri</translation>
    </message>
    <message>
      <source>cabin</source>
      <translation>gəmi otağı</translation>
    </message>
    <message>
      <source>calculation</source>
      <translation>say əməliyyatı</translation>
    </message>
    <message>
      <source>call</source>
      <translation>telefonla</translation>
    </message>
    <message>
      <source>calligraphy</source>
      <translation>gözəl yazı</translation>
    </message>
    <message>
      <source>campaign</source>
      <translation>yürüş</translation>
    </message>
    <message>
      <source>candy</source>
      <translation>şirni</translation>
    </message>
    <message>
      <source>cannot delete {0}: it is in use, or you may not change its folder</source>
      <translation>{0} silinmir: istifadədədir və ya qovluğunu dəyişməyə icazəniz yoxdur</translation>
    </message>
    <message>
      <source>cannot finish writing {0}: {1}; all of it is in {2}</source>
      <translation>{0} sonadək yazılmadı: {1}; hamısı buradadır: {2}</translation>
    </message>
    <message>
      <source>cannot read your personal data in {0} now: another program has locked it</source>
      <translation>şəxsi məlumatlarınız ({0}) indi oxunmur: başqa proqram kilidləyib</translation>
    </message>
    <message>
      <source>cannot read your personal data in {0}: {1}</source>
      <translation>şəxsi məlumatlarınız ({0}) oxunmur: {1}</translation>
    </message>
    <message>
      <source>cannot read {0}: {1}</source>
      <translation>{0} oxunmur: {1}</translation>
    </message>
    <message>
      <source>cannot read {0}: {1}; check the name and its permissions</source>
      <translation>{0} oxunmur: {1}; adını və icazələrini yoxlayın</translation>
    </message>
    <message>
      <source>cannot write your personal data in {0} now: another program has locked it</source>
      <translation>şəxsi məlumatlarınız ({0}) indi yazılmır: başqa proqram kilidləyib</translation>
    </message>
    <message>
      <source>cannot write your personal data in {0}: {1}</source>
      <translation>şəxsi məlumatlarınız ({0}) yazılmır: {1}</translation>
    </message>
    <message>
      <source>cannot write {0}: {1}; choose another name or folder</source>
      <translation>{0} yazılmır: {1}; başqa ad və ya qovluq seçin</translation>
    </message>
    <message>
      <source>cannot {0} your personal data in {1} now: another program has locked it</source>
      <translation>şəxsi məlumatlarınız ({1}) indi əlçatan deyil ({0}): başqa proqram kilidləyib</translation>
    </message>
    <message>
      <source>cannot {0} your personal data in {1}: {2}</source>
      <translation>şəxsi məlumatlarınız ({1}) əlçatan deyil ({0}): {2}</translation>
    </message>
    <message>
      <source>cap</source>
      <translation>baş geyimi</translation>
    </message>
    <message>
      <source>carat</source>
      <translation>qızılın saflığı</translation>
    </message>
    <message>
      <source>cardinal</source>
      <translation>miqdar sayı</translation>
    </message>
    <message>
      <source>care</source>
      <translation>qayğı göstərmə</translation>
    </message>
    <message>
      <source>care for</source>
      <translation>qayğısına qalmaq</translation>
    </message>
    <message>
      <source>carry</source>
      <translation>aparmaq</translation>
    </message>
    <message>
      <source>carry out</source>
      <translation>yerinə yetirmək</translation>
    </message>
    <message>
      <source>cartridge</source>
      <translation>patron qabı</translation>
    </message>
    <message>
      <source>case</source>
      <translation>hadisə</translation>
    </message>
    <message>
      <source>caste</source>
      <translation>ictimai təbəqə</translation>
    </message>
    <message>
      <source>casting</source>
      <translation>metal əritmə</translation>
    </message>
    <message>
      <source>castle</source>
      <translation>istehkam</translation>
    </message>
    <message>
      <source>catch up</source>
      <translation>arxadan çatmaq</translation>
    </message>
    <message>
      <source>cause</source>
      <translation>məqsəd; səbəb olmaq</translation>
    </message>
    <message>
      <source>celebrate</source>
      <translation>şənlik etmək</translation>
    </message>
    <message>
      <source>celebration</source>
      <translation>əyləncə</translation>
    </message>
    <message>
      <source>cell</source>
      <translation>xana</translation>
    </message>
    <message>
      <source>certain</source>
      <translation>müəyyən</translation>
    </message>
    <message>
      <source>chairman</source>
      <translation>iclas rəhbəri</translation>
    </message>
    <message>
      <source>chamber</source>
      <translation>məclis, birlik</translation>
    </message>
    <message>
      <source>chance</source>
      <translation>fürsət</translation>
    </message>
    <message>
      <source>changed</source>
      <translation>dəyişib</translation>
    </message>
    <message>
      <source>channel</source>
      <translation>su yolu</translation>
    </message>
    <message>
      <source>chapter</source>
      <translation>kitabda</translation>
    </message>
    <message>
      <source>chat</source>
      <translation>danışıq</translation>
    </message>
    <message>
      <source>check</source>
      <translation>nəzərdən keçirmək</translation>
    </message>
    <message>
      <source>chew</source>
      <translation>dişlə əzmək</translation>
    </message>
    <message>
      <source>chief</source>
      <translation>başçı</translation>
    </message>
    <message>
      <source>chip</source>
      <translation>elektronikada</translation>
    </message>
    <message>
      <source>choice</source>
      <translation>üstünlük vermə</translation>
    </message>
    <message>
      <source>circle</source>
      <translation>çevrə</translation>
    </message>
    <message>
      <source>circuit</source>
      <translation>elektrikdə</translation>
    </message>
    <message>
      <source>circumstances</source>
      <translation>vəziyyət</translation>
    </message>
    <message>
      <source>civilisation</source>
      <translation>sivilizasiya</translation>
    </message>
    <message>
      <source>claim</source>
      <translation>iddia</translation>
    </message>
    <message>
      <source>classified</source>
      <translation>dövlət sirri</translation>
    </message>
    <message>
      <source>clause</source>
      <translation>qanun hissəsi</translation>
    </message>
    <message>
      <source>clear</source>
      <translation>anlaşıqlı</translation>
    </message>
    <message>
      <source>cleric</source>
      <translation>din xadimi</translation>
    </message>
    <message>
      <source>close</source>
      <translation>örtmək</translation>
    </message>
    <message>
      <source>cloth</source>
      <translation>qumaş</translation>
    </message>
    <message>
      <source>clove</source>
      <translation>sarımsaqda</translation>
    </message>
    <message>
      <source>coach</source>
      <translation>idman müəllimi</translation>
    </message>
    <message>
      <source>coat</source>
      <translation>geyim</translation>
    </message>
    <message>
      <source>collar</source>
      <translation>geyimdə</translation>
    </message>
    <message>
      <source>column</source>
      <translation>dirək</translation>
    </message>
    <message>
      <source>comb</source>
      <translation>saçı səliqəyə salmaq</translation>
    </message>
    <message>
      <source>come true</source>
      <translation>çin olmaq</translation>
    </message>
    <message>
      <source>command</source>
      <translation>əmr şəkli</translation>
    </message>
    <message>
      <source>commit</source>
      <translation>cinayət etmək</translation>
    </message>
    <message>
      <source>common</source>
      <translation>müştərək</translation>
    </message>
    <message>
      <source>comply</source>
      <translation>qaydanı gözləmək</translation>
    </message>
    <message>
      <source>component</source>
      <translation>tərkib hissəsi</translation>
    </message>
    <message>
      <source>computed by a field</source>
      <translation>sahə ilə hesablanır</translation>
    </message>
    <message>
      <source>computing</source>
      <translation>informatika</translation>
    </message>
    <message>
      <source>condition</source>
      <translation>tələb</translation>
    </message>
    <message>
      <source>confirmed</source>
      <translation>təsdiqli</translation>
    </message>
    <message>
      <source>confuse</source>
      <translation>səhv salmaq</translation>
    </message>
    <message>
      <source>congratulate</source>
      <translation>gözaydınlığı vermək</translation>
    </message>
    <message>
      <source>conjunction</source>
      <translation>bağlayıcı</translation>
    </message>
    <message>
      <source>connect</source>
      <translation>birləşdirmək</translation>
    </message>
    <message>
      <source>consider</source>
      <translation>qəbul etmək</translation>
    </message>
    <message>
      <source>consist</source>
      <translation>təşkil olunmaq</translation>
    </message>
    <message>
      <source>constantly</source>
      <translation>daim</translation>
    </message>
    <message>
      <source>construction</source>
      <translation>inşaat</translation>
    </message>
    <message>
      <source>contact</source>
      <translation>ünsiyyət</translation>
    </message>
    <message>
      <source>contain</source>
      <translation>ehtiva etmək</translation>
    </message>
    <message>
      <source>container</source>
      <translation>maye qabı</translation>
    </message>
    <message>
      <source>contentment</source>
      <translation>kifayətlənmə</translation>
    </message>
    <message>
      <source>continent</source>
      <translation>materik</translation>
    </message>
    <message>
      <source>control</source>
      <translation>idarədə saxlamaq</translation>
    </message>
    <message>
      <source>cook</source>
      <translation>yemək bişirən</translation>
    </message>
    <message>
      <source>cookie</source>
      <translation>internetdə</translation>
    </message>
    <message>
      <source>copy</source>
      <translation>nüsxə</translation>
    </message>
    <message>
      <source>cordial</source>
      <translation>mehriban</translation>
    </message>
    <message>
      <source>cork</source>
      <translation>butulka tıxacı</translation>
    </message>
    <message>
      <source>couch</source>
      <translation>divan</translation>
    </message>
    <message>
      <source>count</source>
      <translation>sayını tapmaq</translation>
    </message>
    <message>
      <source>counter</source>
      <translation>satış masası</translation>
    </message>
    <message>
      <source>coup</source>
      <translation>hakimiyyəti devirmə</translation>
    </message>
    <message>
      <source>couple</source>
      <translation>ər-arvad, sevgililər</translation>
    </message>
    <message>
      <source>course</source>
      <translation>gedişat</translation>
    </message>
    <message>
      <source>cover</source>
      <translation>cild; xərci ödəmək</translation>
    </message>
    <message>
      <source>crack</source>
      <translation>çat</translation>
    </message>
    <message>
      <source>crate</source>
      <translation>qutu</translation>
    </message>
    <message>
      <source>crime</source>
      <translation>cinayət</translation>
    </message>
    <message>
      <source>crisis</source>
      <translation>ağır dövr</translation>
    </message>
    <message>
      <source>crop</source>
      <translation>biçin</translation>
    </message>
    <message>
      <source>cube</source>
      <translation>həndəsədə</translation>
    </message>
    <message>
      <source>current</source>
      <translation>elektrikdə</translation>
    </message>
    <message>
      <source>curtain</source>
      <translation>pəncərə örtüyü</translation>
    </message>
    <message>
      <source>customise</source>
      <translation>özünə uyğunlaşdırmaq</translation>
    </message>
    <message>
      <source>cut</source>
      <translation>bıçaqla bölmək</translation>
    </message>
    <message>
      <source>cute</source>
      <translation>istiqanlı</translation>
    </message>
    <message>
      <source>cutting</source>
      <translation>kəsmə işi</translation>
    </message>
    <message>
      <source>dagger</source>
      <translation>soyuq silah</translation>
    </message>
    <message>
      <source>dam</source>
      <translation>çay bəndi</translation>
    </message>
    <message>
      <source>dandruff</source>
      <translation>saçda</translation>
    </message>
    <message>
      <source>dark</source>
      <translation>rəng haqqında</translation>
    </message>
    <message>
      <source>date</source>
      <translation>gün, ay, il</translation>
    </message>
    <message>
      <source>december</source>
      <translation>ilin 12-ci ayı</translation>
    </message>
    <message>
      <source>decimal</source>
      <translation>onluq kəsr</translation>
    </message>
    <message>
      <source>decrease</source>
      <translation>əskilmək</translation>
    </message>
    <message>
      <source>dedicate</source>
      <translation>həsr etmək</translation>
    </message>
    <message>
      <source>defect</source>
      <translation>nöqsan</translation>
    </message>
    <message>
      <source>defend</source>
      <translation>qorumaq</translation>
    </message>
    <message>
      <source>degree</source>
      <translation>ölçü; diplom</translation>
    </message>
    <message>
      <source>delete</source>
      <translation>yazını ləğv etmək</translation>
    </message>
    <message>
      <source>deliver</source>
      <translation>çatdırmaq</translation>
    </message>
    <message>
      <source>demand</source>
      <translation>tələbat</translation>
    </message>
    <message>
      <source>dense</source>
      <translation>qatı</translation>
    </message>
    <message>
      <source>depart</source>
      <translation>hərəkətə başlamaq</translation>
    </message>
    <message>
      <source>department</source>
      <translation>idarə bölməsi</translation>
    </message>
    <message>
      <source>deposit</source>
      <translation>mədən; pul qoymaq</translation>
    </message>
    <message>
      <source>depression</source>
      <translation>ruh düşkünlüyü</translation>
    </message>
    <message>
      <source>deputy</source>
      <translation>əvəz edən</translation>
    </message>
    <message>
      <source>description</source>
      <translation>təsvir</translation>
    </message>
    <message>
      <source>desk</source>
      <translation>qəbul masası</translation>
    </message>
    <message>
      <source>determiner</source>
      <translation>təyinedici söz</translation>
    </message>
    <message>
      <source>device</source>
      <translation>cihaz</translation>
    </message>
    <message>
      <source>device driver</source>
      <translation>cihaz proqramı</translation>
    </message>
    <message>
      <source>devote</source>
      <translation>həsr etmək</translation>
    </message>
    <message>
      <source>dialect</source>
      <translation>ləhcə</translation>
    </message>
    <message>
      <source>diameter</source>
      <translation>həndəsədə</translation>
    </message>
    <message>
      <source>dice</source>
      <translation>oyun daşı</translation>
    </message>
    <message>
      <source>diet</source>
      <translation>qida rejimi</translation>
    </message>
    <message>
      <source>differ</source>
      <translation>fərqlənmək</translation>
    </message>
    <message>
      <source>digest</source>
      <translation>qidanı əritmək</translation>
    </message>
    <message>
      <source>diplomatic</source>
      <translation>diplomatiyada</translation>
    </message>
    <message>
      <source>direction</source>
      <translation>səmt</translation>
    </message>
    <message>
      <source>disability</source>
      <translation>əlillik</translation>
    </message>
    <message>
      <source>discovery</source>
      <translation>tapıntı</translation>
    </message>
    <message>
      <source>discuss</source>
      <translation>fikir mübadiləsi etmək</translation>
    </message>
    <message>
      <source>dismiss</source>
      <translation>işdən çıxarmaq</translation>
    </message>
    <message>
      <source>display</source>
      <translation>göstərmək</translation>
    </message>
    <message>
      <source>distribute</source>
      <translation>bölüşdürmək</translation>
    </message>
    <message>
      <source>do</source>
      <translation>yerinə yetirmək</translation>
    </message>
    <message>
      <source>doll</source>
      <translation>oyuncaq</translation>
    </message>
    <message>
      <source>donate</source>
      <translation>ianə vermək</translation>
    </message>
    <message>
      <source>dormitory</source>
      <translation>tələbə evi</translation>
    </message>
    <message>
      <source>download</source>
      <translation>internetdən götürmək</translation>
    </message>
    <message>
      <source>draft</source>
      <translation>qaralama</translation>
    </message>
    <message>
      <source>dream</source>
      <translation>istək</translation>
    </message>
    <message>
      <source>drive</source>
      <translation>maşın idarə etmək</translation>
    </message>
    <message>
      <source>driver</source>
      <translation>şofer</translation>
    </message>
    <message>
      <source>drop</source>
      <translation>əldən salmaq</translation>
    </message>
    <message>
      <source>drop by</source>
      <translation>yolüstü dəymək</translation>
    </message>
    <message>
      <source>due</source>
      <translation>çatacaq pay</translation>
    </message>
    <message>
      <source>during</source>
      <translation>zamanı</translation>
    </message>
    <message>
      <source>echo word</source>
      <translation>təkrar söz</translation>
    </message>
    <message>
      <source>economy</source>
      <translation>iqtisadiyyat</translation>
    </message>
    <message>
      <source>edited</source>
      <translation>düzəldilib</translation>
    </message>
    <message>
      <source>editing</source>
      <translation>film yığımı</translation>
    </message>
    <message>
      <source>edition</source>
      <translation>buraxılış</translation>
    </message>
    <message>
      <source>education</source>
      <translation>maarif</translation>
    </message>
    <message>
      <source>effective</source>
      <translation>təsirli</translation>
    </message>
    <message>
      <source>effectiveness</source>
      <translation>təsirlilik</translation>
    </message>
    <message>
      <source>election</source>
      <translation>səsvermə</translation>
    </message>
    <message>
      <source>element</source>
      <translation>ünsür</translation>
    </message>
    <message>
      <source>eliminate</source>
      <translation>yarışdan çıxarmaq</translation>
    </message>
    <message>
      <source>embroidery</source>
      <translation>naxış</translation>
    </message>
    <message>
      <source>enact</source>
      <translation>qanun vermək</translation>
    </message>
    <message>
      <source>endure</source>
      <translation>dözmək</translation>
    </message>
    <message>
      <source>enlarge</source>
      <translation>ölçüsünü artırmaq</translation>
    </message>
    <message>
      <source>enter data</source>
      <translation>məlumat daxil etmək</translation>
    </message>
    <message>
      <source>envelope</source>
      <translation>məktub qabı</translation>
    </message>
    <message>
      <source>environment</source>
      <translation>təbii mühit</translation>
    </message>
    <message>
      <source>episode</source>
      <translation>serialda</translation>
    </message>
    <message>
      <source>era</source>
      <translation>zəmanə</translation>
    </message>
    <message>
      <source>essay</source>
      <translation>ədəbi janr</translation>
    </message>
    <message>
      <source>evacuate</source>
      <translation>boşaltmaq</translation>
    </message>
    <message>
      <source>evacuation</source>
      <translation>boşaltma</translation>
    </message>
    <message>
      <source>event</source>
      <translation>mərasim</translation>
    </message>
    <message>
      <source>exact</source>
      <translation>tam düz</translation>
    </message>
    <message>
      <source>example</source>
      <translation>izah üçün misal</translation>
    </message>
    <message>
      <source>excavator</source>
      <translation>qazma maşını</translation>
    </message>
    <message>
      <source>exhibit</source>
      <translation>sərgiyə qoymaq</translation>
    </message>
    <message>
      <source>exile</source>
      <translation>vətəndən qovulma</translation>
    </message>
    <message>
      <source>existence</source>
      <translation>mövcud olma</translation>
    </message>
    <message>
      <source>expel</source>
      <translation>üzvlükdən çıxarmaq</translation>
    </message>
    <message>
      <source>experience</source>
      <translation>səriştə</translation>
    </message>
    <message>
      <source>explain</source>
      <translation>başa salmaq</translation>
    </message>
    <message>
      <source>explanation</source>
      <translation>başa salma</translation>
    </message>
    <message>
      <source>export</source>
      <translation>xaricə satış</translation>
    </message>
    <message>
      <source>expression</source>
      <translation>deyim</translation>
    </message>
    <message>
      <source>expulsion</source>
      <translation>üzvlükdən çıxarılma</translation>
    </message>
    <message>
      <source>extend</source>
      <translation>irəli tutmaq</translation>
    </message>
    <message>
      <source>extent</source>
      <translation>hədd</translation>
    </message>
    <message>
      <source>facade</source>
      <translation>binanın önü</translation>
    </message>
    <message>
      <source>fail</source>
      <translation>imtahandan keçməmək</translation>
    </message>
    <message>
      <source>faint</source>
      <translation>özündən getmək</translation>
    </message>
    <message>
      <source>fall</source>
      <translation>yerə enmək</translation>
    </message>
    <message>
      <source>family</source>
      <translation>ailə</translation>
    </message>
    <message>
      <source>fan</source>
      <translation>komanda tərəfdarı; sərinlədici</translation>
    </message>
    <message>
      <source>fancy</source>
      <translation>fantaziya</translation>
    </message>
    <message>
      <source>farming</source>
      <translation>kənd təsərrüfatı</translation>
    </message>
    <message>
      <source>favouritism</source>
      <translation>himayəçilik</translation>
    </message>
    <message>
      <source>feather</source>
      <translation>quşda</translation>
    </message>
    <message>
      <source>fee</source>
      <translation>rəsmi ödəniş</translation>
    </message>
    <message>
      <source>feel</source>
      <translation>hiss keçirmək</translation>
    </message>
    <message>
      <source>fever</source>
      <translation>yüksək bədən istiliyi</translation>
    </message>
    <message>
      <source>feverish</source>
      <translation>hərarəti olan</translation>
    </message>
    <message>
      <source>few</source>
      <translation>az</translation>
    </message>
    <message>
      <source>fiction</source>
      <translation>uydurma əsər</translation>
    </message>
    <message>
      <source>field</source>
      <translation>ixtisas istiqaməti</translation>
    </message>
    <message>
      <source>fiery</source>
      <translation>ehtiraslı</translation>
    </message>
    <message>
      <source>figure</source>
      <translation>təsvir</translation>
    </message>
    <message>
      <source>film</source>
      <translation>lentə almaq</translation>
    </message>
    <message>
      <source>filming</source>
      <translation>lentə alma</translation>
    </message>
    <message>
      <source>final</source>
      <translation>dəyişməz</translation>
    </message>
    <message>
      <source>fine</source>
      <translation>pul cəzası</translation>
    </message>
    <message>
      <source>fire</source>
      <translation>alov</translation>
    </message>
    <message>
      <source>fish</source>
      <translation>balıq</translation>
    </message>
    <message>
      <source>fit</source>
      <translation>yaraşmaq</translation>
    </message>
    <message>
      <source>flat</source>
      <translation>ev; yastı</translation>
    </message>
    <message>
      <source>floor</source>
      <translation>bina qatı; otağın yeri</translation>
    </message>
    <message>
      <source>flower</source>
      <translation>gül</translation>
    </message>
    <message>
      <source>focus</source>
      <translation>diqqət yetirmək</translation>
    </message>
    <message>
      <source>folder</source>
      <translation>sənəd qabı</translation>
    </message>
    <message>
      <source>follow</source>
      <translation>ardınca getmək</translation>
    </message>
    <message>
      <source>food</source>
      <translation>qida</translation>
    </message>
    <message>
      <source>foothill</source>
      <translation>dağın aşağısı</translation>
    </message>
    <message>
      <source>foreign</source>
      <translation>başqa ölkədən</translation>
    </message>
    <message>
      <source>forgive</source>
      <translation>əfv etmək</translation>
    </message>
    <message>
      <source>form</source>
      <translation>şəkil</translation>
    </message>
    <message>
      <source>formal continuous</source>
      <translation>davam şəkli (-maqda)</translation>
    </message>
    <message>
      <source>former</source>
      <translation>əvvəlki</translation>
    </message>
    <message>
      <source>found</source>
      <translation>əsasını qoymaq</translation>
    </message>
    <message>
      <source>founding</source>
      <translation>təsis edilmə</translation>
    </message>
    <message>
      <source>frame</source>
      <translation>filmdə</translation>
    </message>
    <message>
      <source>free</source>
      <translation>məşğul olmayan</translation>
    </message>
    <message>
      <source>from the memory</source>
      <translation>tərcümə yaddaşından</translation>
    </message>
    <message>
      <source>front</source>
      <translation>müharibədə</translation>
    </message>
    <message>
      <source>frost</source>
      <translation>ayaz</translation>
    </message>
    <message>
      <source>fund</source>
      <translation>pul mənbəyi</translation>
    </message>
    <message>
      <source>future</source>
      <translation>qəti gələcək zaman</translation>
    </message>
    <message>
      <source>gain</source>
      <translation>əldə etmək</translation>
    </message>
    <message>
      <source>game</source>
      <translation>əyləncə, matç</translation>
    </message>
    <message>
      <source>gas cylinder</source>
      <translation>qaz qabı</translation>
    </message>
    <message>
      <source>gather</source>
      <translation>bir yerə yığmaq</translation>
    </message>
    <message>
      <source>gem</source>
      <translation>qiymətli daş</translation>
    </message>
    <message>
      <source>generation</source>
      <translation>yaşıdlar</translation>
    </message>
    <message>
      <source>genre</source>
      <translation>incəsənətdə</translation>
    </message>
    <message>
      <source>get along</source>
      <translation>dil tapmaq</translation>
    </message>
    <message>
      <source>get involved</source>
      <translation>işə qoşulmaq</translation>
    </message>
    <message>
      <source>get stuck</source>
      <translation>ilişib qalmaq</translation>
    </message>
    <message>
      <source>gland</source>
      <translation>ifrazat orqanı</translation>
    </message>
    <message>
      <source>go down</source>
      <translation>aşağı enmək</translation>
    </message>
    <message>
      <source>go numb</source>
      <translation>hissizləşmək</translation>
    </message>
    <message>
      <source>go up</source>
      <translation>yüksəlmək</translation>
    </message>
    <message>
      <source>goal</source>
      <translation>futbolda</translation>
    </message>
    <message>
      <source>goods</source>
      <translation>satılan əşya</translation>
    </message>
    <message>
      <source>grade</source>
      <translation>məktəb balı</translation>
    </message>
    <message>
      <source>graduate</source>
      <translation>məzun olmaq</translation>
    </message>
    <message>
      <source>grater</source>
      <translation>mətbəx aləti</translation>
    </message>
    <message>
      <source>greet</source>
      <translation>pişvaza çıxmaq</translation>
    </message>
    <message>
      <source>grief</source>
      <translation>qəm</translation>
    </message>
    <message>
      <source>grieving</source>
      <translation>yaslı</translation>
    </message>
    <message>
      <source>grow</source>
      <translation>boy atmaq</translation>
    </message>
    <message>
      <source>grumble</source>
      <translation>donquldanmaq</translation>
    </message>
    <message>
      <source>grumpy</source>
      <translation>deyingən</translation>
    </message>
    <message>
      <source>guardian</source>
      <translation>uşağa cavabdeh şəxs</translation>
    </message>
    <message>
      <source>guessed</source>
      <translation>təxmini</translation>
    </message>
    <message>
      <source>guide</source>
      <translation>yol göstərən şəxs</translation>
    </message>
    <message>
      <source>habitual</source>
      <translation>qeyri-qəti gələcək zaman</translation>
    </message>
    <message>
      <source>hair</source>
      <translation>qıl</translation>
    </message>
    <message>
      <source>hall</source>
      <translation>böyük otaq</translation>
    </message>
    <message>
      <source>handbook</source>
      <translation>məlumat kitabı</translation>
    </message>
    <message>
      <source>handle</source>
      <translation>tutacaq</translation>
    </message>
    <message>
      <source>handover</source>
      <translation>başqasına vermə</translation>
    </message>
    <message>
      <source>hang out</source>
      <translation>vaxt keçirmək</translation>
    </message>
    <message>
      <source>happen</source>
      <translation>olmaq</translation>
    </message>
    <message>
      <source>hard</source>
      <translation>yumşaq olmayan</translation>
    </message>
    <message>
      <source>hardly</source>
      <translation>çətinliklə</translation>
    </message>
    <message>
      <source>hardship</source>
      <translation>çətinlik</translation>
    </message>
    <message>
      <source>harsh</source>
      <translation>kobud</translation>
    </message>
    <message>
      <source>hashish</source>
      <translation>narkotik</translation>
    </message>
    <message>
      <source>have taken</source>
      <translation>almağa vadar etmək</translation>
    </message>
    <message>
      <source>he</source>
      <translation>III şəxs tək</translation>
    </message>
    <message>
      <source>he/she/it</source>
      <translation>III şəxs tək</translation>
    </message>
    <message>
      <source>head</source>
      <translation>rəhbər</translation>
    </message>
    <message>
      <source>headgear</source>
      <translation>baş geyimi</translation>
    </message>
    <message>
      <source>heading</source>
      <translation>başlıq</translation>
    </message>
    <message>
      <source>heal</source>
      <translation>sağalmaq</translation>
    </message>
    <message>
      <source>hear</source>
      <translation>qulaqla duymaq</translation>
    </message>
    <message>
      <source>heavy</source>
      <translation>yüngül olmayan</translation>
    </message>
    <message>
      <source>heed</source>
      <translation>əhəmiyyət vermək</translation>
    </message>
    <message>
      <source>height</source>
      <translation>hündürlük</translation>
    </message>
    <message>
      <source>herd</source>
      <translation>heyvan otarmaq</translation>
    </message>
    <message>
      <source>hidden</source>
      <translation>gizli</translation>
    </message>
    <message>
      <source>hide</source>
      <translation>gözdən yayındırmaq</translation>
    </message>
    <message>
      <source>high</source>
      <translation>səviyyəsi yuxarı</translation>
    </message>
    <message>
      <source>history</source>
      <translation>keçmiş haqqında elm</translation>
    </message>
    <message>
      <source>hit</source>
      <translation>toqquşmaq</translation>
    </message>
    <message>
      <source>hive</source>
      <translation>arı yuvası</translation>
    </message>
    <message>
      <source>hoe</source>
      <translation>əkin aləti</translation>
    </message>
    <message>
      <source>hold</source>
      <translation>əldə saxlamaq</translation>
    </message>
    <message>
      <source>home</source>
      <translation>ev</translation>
    </message>
    <message>
      <source>homeland</source>
      <translation>doğma ölkə</translation>
    </message>
    <message>
      <source>hose</source>
      <translation>su borusu</translation>
    </message>
    <message>
      <source>host</source>
      <translation>veriliş aparmaq</translation>
    </message>
    <message>
      <source>hot</source>
      <translation>çox isti</translation>
    </message>
    <message>
      <source>housing estate</source>
      <translation>yaşayış massivi</translation>
    </message>
    <message>
      <source>hurt</source>
      <translation>ağrı vermək</translation>
    </message>
    <message>
      <source>id card</source>
      <translation>sənəd</translation>
    </message>
    <message>
      <source>identity</source>
      <translation>kim olması</translation>
    </message>
    <message>
      <source>illegal</source>
      <translation>qeyri-qanuni</translation>
    </message>
    <message>
      <source>illness</source>
      <translation>xəstəlik</translation>
    </message>
    <message>
      <source>impact</source>
      <translation>dəymə</translation>
    </message>
    <message>
      <source>indifferent</source>
      <translation>etinasız</translation>
    </message>
    <message>
      <source>infect</source>
      <translation>xəstəlik keçmək</translation>
    </message>
    <message>
      <source>influx</source>
      <translation>kütləvi gəliş</translation>
    </message>
    <message>
      <source>ingredient</source>
      <translation>ərzaq</translation>
    </message>
    <message>
      <source>initiative</source>
      <translation>ilk addım</translation>
    </message>
    <message>
      <source>injection</source>
      <translation>inyeksiya</translation>
    </message>
    <message>
      <source>injury</source>
      <translation>xəsarət</translation>
    </message>
    <message>
      <source>inn</source>
      <translation>qonaq evi</translation>
    </message>
    <message>
      <source>insert</source>
      <translation>içinə qoymaq</translation>
    </message>
    <message>
      <source>install</source>
      <translation>proqram quraşdırmaq</translation>
    </message>
    <message>
      <source>instil</source>
      <translation>fikir təlqin etmək</translation>
    </message>
    <message>
      <source>instrument</source>
      <translation>musiqi aləti</translation>
    </message>
    <message>
      <source>insurance</source>
      <translation>təminat müqaviləsi</translation>
    </message>
    <message>
      <source>intense</source>
      <translation>şiddətli</translation>
    </message>
    <message>
      <source>intensify</source>
      <translation>güclənmək</translation>
    </message>
    <message>
      <source>intensity</source>
      <translation>güc dərəcəsi</translation>
    </message>
    <message>
      <source>intent</source>
      <translation>niyyət</translation>
    </message>
    <message>
      <source>interfere</source>
      <translation>müdaxilə etmək</translation>
    </message>
    <message>
      <source>interjection</source>
      <translation>nida</translation>
    </message>
    <message>
      <source>interval</source>
      <translation>aradakı vaxt</translation>
    </message>
    <message>
      <source>intestine</source>
      <translation>həzm orqanı</translation>
    </message>
    <message>
      <source>intimidate</source>
      <translation>gözünü qorxutmaq</translation>
    </message>
    <message>
      <source>invent</source>
      <translation>özündən çıxarmaq</translation>
    </message>
    <message>
      <source>issue</source>
      <translation>jurnalda</translation>
    </message>
    <message>
      <source>jam</source>
      <translation>tıxac</translation>
    </message>
    <message>
      <source>january</source>
      <translation>ilin 1-ci ayı</translation>
    </message>
    <message>
      <source>jar</source>
      <translation>saxsı qab</translation>
    </message>
    <message>
      <source>joint</source>
      <translation>müştərək</translation>
    </message>
    <message>
      <source>joke</source>
      <translation>məzəli əhvalat</translation>
    </message>
    <message>
      <source>judgement</source>
      <translation>rəy</translation>
    </message>
    <message>
      <source>judiciary</source>
      <translation>məhkəmə hakimiyyəti</translation>
    </message>
    <message>
      <source>jump</source>
      <translation>hoppanmaq</translation>
    </message>
    <message>
      <source>keep</source>
      <translation>qorumaq</translation>
    </message>
    <message>
      <source>khan</source>
      <translation>hökmdar</translation>
    </message>
    <message>
      <source>kidnap</source>
      <translation>zorla aparmaq</translation>
    </message>
    <message>
      <source>kind</source>
      <translation>çeşid</translation>
    </message>
    <message>
      <source>kitchen mortar</source>
      <translation>döymə qabı</translation>
    </message>
    <message>
      <source>kite</source>
      <translation>yırtıcı quş</translation>
    </message>
    <message>
      <source>knock</source>
      <translation>qapını taqqıldatmaq</translation>
    </message>
    <message>
      <source>known</source>
      <translation>məlum</translation>
    </message>
    <message>
      <source>label</source>
      <translation>etiket</translation>
    </message>
    <message>
      <source>ladle</source>
      <translation>böyük qaşıq</translation>
    </message>
    <message>
      <source>lamp</source>
      <translation>lampa</translation>
    </message>
    <message>
      <source>land</source>
      <translation>yerə enmək</translation>
    </message>
    <message>
      <source>land measure</source>
      <translation>torpaq ölçüsü</translation>
    </message>
    <message>
      <source>landing</source>
      <translation>sahilə qoşun çıxarma</translation>
    </message>
    <message>
      <source>lantern</source>
      <translation>əl çırağı</translation>
    </message>
    <message>
      <source>lap</source>
      <translation>yarışda</translation>
    </message>
    <message>
      <source>last</source>
      <translation>uzanmaq</translation>
    </message>
    <message>
      <source>law</source>
      <translation>hüquq</translation>
    </message>
    <message>
      <source>lawsuit</source>
      <translation>məhkəmədə</translation>
    </message>
    <message>
      <source>lay down</source>
      <translation>uzandırmaq</translation>
    </message>
    <message>
      <source>layer</source>
      <translation>təbəqə</translation>
    </message>
    <message>
      <source>lead</source>
      <translation>metal</translation>
    </message>
    <message>
      <source>leadership</source>
      <translation>rəhbərlər</translation>
    </message>
    <message>
      <source>lean</source>
      <translation>dirənmək; əsas götürmək</translation>
    </message>
    <message>
      <source>lean on</source>
      <translation>söykənmək</translation>
    </message>
    <message>
      <source>leave</source>
      <translation>tərk etmək</translation>
    </message>
    <message>
      <source>let</source>
      <translation>icarəyə vermək</translation>
    </message>
    <message>
      <source>letter</source>
      <translation>hərf</translation>
    </message>
    <message>
      <source>licence</source>
      <translation>icazə sənədi</translation>
    </message>
    <message>
      <source>lid</source>
      <translation>qab örtüyü</translation>
    </message>
    <message>
      <source>life</source>
      <translation>yaşayış</translation>
    </message>
    <message>
      <source>lift</source>
      <translation>yuxarı götürmək</translation>
    </message>
    <message>
      <source>lighthouse</source>
      <translation>dəniz qülləsi</translation>
    </message>
    <message>
      <source>like</source>
      <translation>bəyənmək</translation>
    </message>
    <message>
      <source>limit</source>
      <translation>son hədd</translation>
    </message>
    <message>
      <source>line</source>
      <translation>cizgi</translation>
    </message>
    <message>
      <source>link</source>
      <translation>bağlılıq</translation>
    </message>
    <message>
      <source>list item</source>
      <translation>siyahı bəndi</translation>
    </message>
    <message>
      <source>listing</source>
      <translation>ətraflı siyahı</translation>
    </message>
    <message>
      <source>live</source>
      <translation>birbaşa yayım</translation>
    </message>
    <message>
      <source>livestock</source>
      <translation>ev heyvanları</translation>
    </message>
    <message>
      <source>living room</source>
      <translation>evin zalı</translation>
    </message>
    <message>
      <source>loaf</source>
      <translation>çörək</translation>
    </message>
    <message>
      <source>locked</source>
      <translation>kilidli</translation>
    </message>
    <message>
      <source>log</source>
      <translation>ağac gövdəsi</translation>
    </message>
    <message>
      <source>look</source>
      <translation>nəzər salmaq</translation>
    </message>
    <message>
      <source>look after</source>
      <translation>qayğısına qalmaq</translation>
    </message>
    <message>
      <source>lose</source>
      <translation>əldən vermək</translation>
    </message>
    <message>
      <source>lose weight</source>
      <translation>çəki atmaq</translation>
    </message>
    <message>
      <source>loud</source>
      <translation>səs haqqında</translation>
    </message>
    <message>
      <source>love</source>
      <translation>sevgi</translation>
    </message>
    <message>
      <source>low</source>
      <translation>hündür olmayan</translation>
    </message>
    <message>
      <source>lower</source>
      <translation>aşağı salmaq</translation>
    </message>
    <message>
      <source>luck</source>
      <translation>tale</translation>
    </message>
    <message>
      <source>lute</source>
      <translation>simli alət</translation>
    </message>
    <message>
      <source>machine</source>
      <translation>istehsal qurğusu</translation>
    </message>
    <message>
      <source>magnitude</source>
      <translation>zəlzələ gücü</translation>
    </message>
    <message>
      <source>maintenance</source>
      <translation>təmir, servis</translation>
    </message>
    <message>
      <source>make do</source>
      <translation>keçinmək</translation>
    </message>
    <message>
      <source>management</source>
      <translation>menecment</translation>
    </message>
    <message>
      <source>mandate</source>
      <translation>qəyyumluq idarəsi</translation>
    </message>
    <message>
      <source>mantle</source>
      <translation>yer qatı</translation>
    </message>
    <message>
      <source>mark</source>
      <translation>iz, əlamət</translation>
    </message>
    <message>
      <source>marked as another language</source>
      <translation>başqa dil kimi işarələnib</translation>
    </message>
    <message>
      <source>marked not to translate</source>
      <translation>tərcümə edilməməsi işarələnib</translation>
    </message>
    <message>
      <source>market</source>
      <translation>alver yeri</translation>
    </message>
    <message>
      <source>markup that is not understood</source>
      <translation>anlaşılmayan nişanlama</translation>
    </message>
    <message>
      <source>means</source>
      <translation>üsul</translation>
    </message>
    <message>
      <source>measure</source>
      <translation>qabaqlayıcı addım</translation>
    </message>
    <message>
      <source>medal</source>
      <translation>təltif</translation>
    </message>
    <message>
      <source>media</source>
      <translation>media</translation>
    </message>
    <message>
      <source>medicine</source>
      <translation>tibb</translation>
    </message>
    <message>
      <source>meeting</source>
      <translation>bir araya gəlmə</translation>
    </message>
    <message>
      <source>melody</source>
      <translation>hava</translation>
    </message>
    <message>
      <source>member of parliament</source>
      <translation>millət vəkili</translation>
    </message>
    <message>
      <source>membrane</source>
      <translation>nazik pərdə</translation>
    </message>
    <message>
      <source>metal</source>
      <translation>metal maddə</translation>
    </message>
    <message>
      <source>military</source>
      <translation>hərbi iş</translation>
    </message>
    <message>
      <source>military unit</source>
      <translation>hərbi</translation>
    </message>
    <message>
      <source>mince</source>
      <translation>xırdalamaq</translation>
    </message>
    <message>
      <source>mine</source>
      <translation>şaxta</translation>
    </message>
    <message>
      <source>miss</source>
      <translation>çatmamaq</translation>
    </message>
    <message>
      <source>mix</source>
      <translation>bir-birinə qatılmaq</translation>
    </message>
    <message>
      <source>mockery</source>
      <translation>ələ salma</translation>
    </message>
    <message>
      <source>moon</source>
      <translation>göy cismi</translation>
    </message>
    <message>
      <source>more</source>
      <translation>artıq</translation>
    </message>
    <message>
      <source>mortar</source>
      <translation>tikinti qarışığı</translation>
    </message>
    <message>
      <source>mortar gun</source>
      <translation>silah</translation>
    </message>
    <message>
      <source>moth</source>
      <translation>gecə kəpənəyi</translation>
    </message>
    <message>
      <source>mouth</source>
      <translation>bədən üzvü</translation>
    </message>
    <message>
      <source>movement</source>
      <translation>sənət, fikir hərəkatı</translation>
    </message>
    <message>
      <source>multiplication</source>
      <translation>riyaziyyatda</translation>
    </message>
    <message>
      <source>multiply</source>
      <translation>riyaziyyatda</translation>
    </message>
    <message>
      <source>mushroom</source>
      <translation>yeyilən bitki</translation>
    </message>
    <message>
      <source>music</source>
      <translation>musiqi</translation>
    </message>
    <message>
      <source>mystery</source>
      <translation>müəmma</translation>
    </message>
    <message>
      <source>naive</source>
      <translation>tez inanan</translation>
    </message>
    <message>
      <source>naivety</source>
      <translation>tez inanma</translation>
    </message>
    <message>
      <source>name</source>
      <translation>xüsusi isim</translation>
    </message>
    <message>
      <source>nap</source>
      <translation>qısa yuxu</translation>
    </message>
    <message>
      <source>nature</source>
      <translation>təbiət</translation>
    </message>
    <message>
      <source>negative</source>
      <translation>inkar</translation>
    </message>
    <message>
      <source>nerve</source>
      <translation>bədəndə</translation>
    </message>
    <message>
      <source>net</source>
      <translation>balıq toru</translation>
    </message>
    <message>
      <source>net amount</source>
      <translation>təmiz məbləğ</translation>
    </message>
    <message>
      <source>network</source>
      <translation>rabitə sistemi</translation>
    </message>
    <message>
      <source>next</source>
      <translation>növbəti</translation>
    </message>
    <message>
      <source>no dictionary entry</source>
      <translation>lüğətdə yoxdur</translation>
    </message>
    <message>
      <source>no dictionary leads from {0} to {1}</source>
      <translation>{0} → {1} istiqamətində lüğət yoxdur</translation>
    </message>
    <message>
      <source>no form</source>
      <translation>forma alınmadı</translation>
    </message>
    <message>
      <source>no owner</source>
      <translation>mənsubiyyət şəkilçisi yoxdur</translation>
    </message>
    <message>
      <source>no root</source>
      <translation>kök tapılmadı</translation>
    </message>
    <message>
      <source>no suffix</source>
      <translation>şəkilçisiz</translation>
    </message>
    <message>
      <source>not saved</source>
      <translation>yadda saxlanılmayıb</translation>
    </message>
    <message>
      <source>not spare</source>
      <translation>əsirgəməmək</translation>
    </message>
    <message>
      <source>note</source>
      <translation>qeyd</translation>
    </message>
    <message>
      <source>notice</source>
      <translation>sezmək</translation>
    </message>
    <message>
      <source>noun</source>
      <translation>isim</translation>
    </message>
    <message>
      <source>nucleus</source>
      <translation>atomda, hüceyrədə</translation>
    </message>
    <message>
      <source>number</source>
      <translation>say</translation>
    </message>
    <message>
      <source>number plate</source>
      <translation>maşın nömrəsi</translation>
    </message>
    <message>
      <source>numbered</source>
      <translation>nömrəli</translation>
    </message>
    <message>
      <source>nut</source>
      <translation>boltun tayı</translation>
    </message>
    <message>
      <source>oar</source>
      <translation>qayıqda</translation>
    </message>
    <message>
      <source>object</source>
      <translation>təsirlik hal</translation>
    </message>
    <message>
      <source>obstacle</source>
      <translation>əngəl</translation>
    </message>
    <message>
      <source>october</source>
      <translation>ilin 10-cu ayı</translation>
    </message>
    <message>
      <source>offend</source>
      <translation>xətrinə dəymək</translation>
    </message>
    <message>
      <source>office</source>
      <translation>qurum; vəzifə</translation>
    </message>
    <message>
      <source>old</source>
      <translation>təzə olmayan</translation>
    </message>
    <message>
      <source>open</source>
      <translation>bağlını açmaq</translation>
    </message>
    <message>
      <source>operate</source>
      <translation>işləmək (cihaz)</translation>
    </message>
    <message>
      <source>opinion</source>
      <translation>rəy</translation>
    </message>
    <message>
      <source>opposite</source>
      <translation>zidd</translation>
    </message>
    <message>
      <source>order</source>
      <translation>səliqə</translation>
    </message>
    <message>
      <source>ordinal</source>
      <translation>sıra sayı</translation>
    </message>
    <message>
      <source>ore</source>
      <translation>xam mədən</translation>
    </message>
    <message>
      <source>organise</source>
      <translation>tədbir qurmaq</translation>
    </message>
    <message>
      <source>organization</source>
      <translation>idarə</translation>
    </message>
    <message>
      <source>oven</source>
      <translation>bişirmə cihazı</translation>
    </message>
    <message>
      <source>overalls</source>
      <translation>iş geyimi</translation>
    </message>
    <message>
      <source>overturn</source>
      <translation>qərarı pozmaq</translation>
    </message>
    <message>
      <source>page margin</source>
      <translation>səhifə kənarı</translation>
    </message>
    <message>
      <source>paid</source>
      <translation>haqqı ödənilən</translation>
    </message>
    <message>
      <source>pain</source>
      <translation>sancı</translation>
    </message>
    <message>
      <source>painting</source>
      <translation>boyakarlıq əsəri</translation>
    </message>
    <message>
      <source>pair</source>
      <translation>ikilik</translation>
    </message>
    <message>
      <source>palm and fingers</source>
      <translation>ovuc və barmaqlar</translation>
    </message>
    <message>
      <source>parlour</source>
      <translation>xidmət yeri</translation>
    </message>
    <message>
      <source>part</source>
      <translation>hissə</translation>
    </message>
    <message>
      <source>part of the text is not translated yet; export when it is done</source>
      <translation>mətnin bir hissəsi hələ tərcümə edilməyib; bitəndə ixrac edin</translation>
    </message>
    <message>
      <source>party</source>
      <translation>qonaqlıq</translation>
    </message>
    <message>
      <source>pass</source>
      <translation>topu vermə</translation>
    </message>
    <message>
      <source>passive</source>
      <translation>məchul növ</translation>
    </message>
    <message>
      <source>past</source>
      <translation>şühudi keçmiş zaman</translation>
    </message>
    <message>
      <source>paste</source>
      <translation>buferdən daxil etmək</translation>
    </message>
    <message>
      <source>peak</source>
      <translation>dağ başı</translation>
    </message>
    <message>
      <source>peel</source>
      <translation>qabığını çıxarmaq</translation>
    </message>
    <message>
      <source>perfect</source>
      <translation>nəqli keçmiş zaman (-ıb)</translation>
    </message>
    <message>
      <source>period</source>
      <translation>müddət</translation>
    </message>
    <message>
      <source>permission</source>
      <translation>razılıq</translation>
    </message>
    <message>
      <source>personal</source>
      <translation>şəxs</translation>
    </message>
    <message>
      <source>phone</source>
      <translation>telefon etmək</translation>
    </message>
    <message>
      <source>photograph</source>
      <translation>şəkil çəkmək</translation>
    </message>
    <message>
      <source>pick up</source>
      <translation>yerdən qaldırmaq</translation>
    </message>
    <message>
      <source>picture</source>
      <translation>təsvir</translation>
    </message>
    <message>
      <source>piece</source>
      <translation>hissə</translation>
    </message>
    <message>
      <source>pill</source>
      <translation>dərman</translation>
    </message>
    <message>
      <source>pitch</source>
      <translation>oyun sahəsi</translation>
    </message>
    <message>
      <source>pity</source>
      <translation>yazığı gəlmək</translation>
    </message>
    <message>
      <source>plane</source>
      <translation>dülgər aləti</translation>
    </message>
    <message>
      <source>plant</source>
      <translation>torpağa basdırmaq</translation>
    </message>
    <message>
      <source>planting</source>
      <translation>ting basdırma</translation>
    </message>
    <message>
      <source>play</source>
      <translation>musiqi ifa etmək</translation>
    </message>
    <message>
      <source>plug</source>
      <translation>elektrikdə</translation>
    </message>
    <message>
      <source>plural</source>
      <translation>cəm</translation>
    </message>
    <message>
      <source>point</source>
      <translation>xal; məsələ</translation>
    </message>
    <message>
      <source>pointing</source>
      <translation>işarə</translation>
    </message>
    <message>
      <source>police</source>
      <translation>polis idarəsi</translation>
    </message>
    <message>
      <source>political</source>
      <translation>siyasi</translation>
    </message>
    <message>
      <source>politics</source>
      <translation>siyasət</translation>
    </message>
    <message>
      <source>poppy</source>
      <translation>gül</translation>
    </message>
    <message>
      <source>portray</source>
      <translation>rol oynamaq</translation>
    </message>
    <message>
      <source>positive</source>
      <translation>təsdiq</translation>
    </message>
    <message>
      <source>post</source>
      <translation>xidmət yeri</translation>
    </message>
    <message>
      <source>postposition</source>
      <translation>qoşma</translation>
    </message>
    <message>
      <source>practice</source>
      <translation>təcrübə</translation>
    </message>
    <message>
      <source>present</source>
      <translation>indiki zaman (xəbərlik)</translation>
    </message>
    <message>
      <source>present continuous</source>
      <translation>indiki zaman</translation>
    </message>
    <message>
      <source>presenter</source>
      <translation>veriliş aparan</translation>
    </message>
    <message>
      <source>president</source>
      <translation>dövlət başçısı</translation>
    </message>
    <message>
      <source>press</source>
      <translation>sıxmaq</translation>
    </message>
    <message>
      <source>pressure</source>
      <translation>məcburetmə</translation>
    </message>
    <message>
      <source>presumed past</source>
      <translation>ehtimal bildirən keçmiş zaman</translation>
    </message>
    <message>
      <source>print</source>
      <translation>nəşr etmək</translation>
    </message>
    <message>
      <source>prison</source>
      <translation>həbsxanada</translation>
    </message>
    <message>
      <source>private</source>
      <translation>fərdi</translation>
    </message>
    <message>
      <source>privatise</source>
      <translation>özəl sektora satmaq</translation>
    </message>
    <message>
      <source>prize</source>
      <translation>müsabiqə hədiyyəsi</translation>
    </message>
    <message>
      <source>process</source>
      <translation>emaldan keçirmək</translation>
    </message>
    <message>
      <source>processing</source>
      <translation>emaldan keçirmə</translation>
    </message>
    <message>
      <source>procession</source>
      <translation>təntənəli keçid</translation>
    </message>
    <message>
      <source>product</source>
      <translation>məmulat</translation>
    </message>
    <message>
      <source>production</source>
      <translation>hazırlanma</translation>
    </message>
    <message>
      <source>prolong</source>
      <translation>müddəti artırmaq</translation>
    </message>
    <message>
      <source>promise</source>
      <translation>əhd</translation>
    </message>
    <message>
      <source>pronoun</source>
      <translation>əvəzlik</translation>
    </message>
    <message>
      <source>propeller</source>
      <translation>fırlanan qanad</translation>
    </message>
    <message>
      <source>property</source>
      <translation>mülkiyyət</translation>
    </message>
    <message>
      <source>protest</source>
      <translation>etiraz</translation>
    </message>
    <message>
      <source>provision</source>
      <translation>qanun maddəsi</translation>
    </message>
    <message>
      <source>publication</source>
      <translation>çap əsəri</translation>
    </message>
    <message>
      <source>publish</source>
      <translation>nəşr etmək</translation>
    </message>
    <message>
      <source>pull</source>
      <translation>dartmaq</translation>
    </message>
    <message>
      <source>punctuation</source>
      <translation>durğu işarəsi</translation>
    </message>
    <message>
      <source>punishment</source>
      <translation>cəzalandırma</translation>
    </message>
    <message>
      <source>pure</source>
      <translation>qatqısız</translation>
    </message>
    <message>
      <source>purity</source>
      <translation>təmizlik</translation>
    </message>
    <message>
      <source>pursue</source>
      <translation>məqsəd izləmək</translation>
    </message>
    <message>
      <source>quantity</source>
      <translation>qeyri-müəyyən</translation>
    </message>
    <message>
      <source>quatrain</source>
      <translation>xalq dördlüyü</translation>
    </message>
    <message>
      <source>question</source>
      <translation>sual ədatı</translation>
    </message>
    <message>
      <source>queue</source>
      <translation>gözləmə sırası</translation>
    </message>
    <message>
      <source>quit</source>
      <translation>əl çəkmək</translation>
    </message>
    <message>
      <source>raid</source>
      <translation>hücum</translation>
    </message>
    <message>
      <source>raise</source>
      <translation>tərbiyə etmək</translation>
    </message>
    <message>
      <source>ram</source>
      <translation>erkək qoyun</translation>
    </message>
    <message>
      <source>range</source>
      <translation>müxtəliflik</translation>
    </message>
    <message>
      <source>rape</source>
      <translation>cinsi zorakılıq</translation>
    </message>
    <message>
      <source>rate</source>
      <translation>faiz, səviyyə</translation>
    </message>
    <message>
      <source>ratio</source>
      <translation>tənasüb</translation>
    </message>
    <message>
      <source>read</source>
      <translation>mütaliə etmək</translation>
    </message>
    <message>
      <source>receipt</source>
      <translation>ödəniş sənədi</translation>
    </message>
    <message>
      <source>receiver</source>
      <translation>cihaz</translation>
    </message>
    <message>
      <source>recipe</source>
      <translation>yeməyin hazırlanması</translation>
    </message>
    <message>
      <source>reconnaissance</source>
      <translation>hərbi müşahidə</translation>
    </message>
    <message>
      <source>record</source>
      <translation>yazıya almaq</translation>
    </message>
    <message>
      <source>recording</source>
      <translation>səs, görüntü</translation>
    </message>
    <message>
      <source>reed</source>
      <translation>bataqlıq bitkisi</translation>
    </message>
    <message>
      <source>reflexive</source>
      <translation>qayıdış növ</translation>
    </message>
    <message>
      <source>regime</source>
      <translation>idarə üsulu</translation>
    </message>
    <message>
      <source>regiment</source>
      <translation>hərbi hissə</translation>
    </message>
    <message>
      <source>register</source>
      <translation>qeydiyyat dəftəri</translation>
    </message>
    <message>
      <source>registration</source>
      <translation>qeydə alınma</translation>
    </message>
    <message>
      <source>regulate</source>
      <translation>qaydaya salmaq</translation>
    </message>
    <message>
      <source>relations</source>
      <translation>qarşılıqlı əlaqələr</translation>
    </message>
    <message>
      <source>relay</source>
      <translation>xəbər ötürmək</translation>
    </message>
    <message>
      <source>release</source>
      <translation>həbsdən buraxma</translation>
    </message>
    <message>
      <source>religion</source>
      <translation>din</translation>
    </message>
    <message>
      <source>remote</source>
      <translation>uzaqdan idarə cihazı</translation>
    </message>
    <message>
      <source>remove</source>
      <translation>kənar etmək</translation>
    </message>
    <message>
      <source>render</source>
      <translation>xidmət göstərmək</translation>
    </message>
    <message>
      <source>rent</source>
      <translation>icarəyə götürmək</translation>
    </message>
    <message>
      <source>repair shop</source>
      <translation>təmir sexi</translation>
    </message>
    <message>
      <source>repaired from a {percent}% match</source>
      <translation>{percent}% uyğunluqdan düzəldilib</translation>
    </message>
    <message>
      <source>repel</source>
      <translation>geri oturtmaq</translation>
    </message>
    <message>
      <source>reply</source>
      <translation>cavablandırmaq</translation>
    </message>
    <message>
      <source>reported past</source>
      <translation>nəqli keçmiş zaman</translation>
    </message>
    <message>
      <source>representation</source>
      <translation>nümayəndəlik</translation>
    </message>
    <message>
      <source>reside</source>
      <translation>sakin olmaq</translation>
    </message>
    <message>
      <source>resource</source>
      <translation>ehtiyat</translation>
    </message>
    <message>
      <source>respect</source>
      <translation>cəhət</translation>
    </message>
    <message>
      <source>return</source>
      <translation>geri gəlmək</translation>
    </message>
    <message>
      <source>reward</source>
      <translation>zəhmətin əvəzi</translation>
    </message>
    <message>
      <source>rice</source>
      <translation>dənli bitki</translation>
    </message>
    <message>
      <source>right</source>
      <translation>səhv olmayan</translation>
    </message>
    <message>
      <source>ring</source>
      <translation>zəng səsi vermək</translation>
    </message>
    <message>
      <source>rink</source>
      <translation>buz sahəsi</translation>
    </message>
    <message>
      <source>rise</source>
      <translation>yüksəlmək</translation>
    </message>
    <message>
      <source>riverbed</source>
      <translation>çayın yolu</translation>
    </message>
    <message>
      <source>rob</source>
      <translation>talamaq</translation>
    </message>
    <message>
      <source>role</source>
      <translation>əsər qəhrəmanı</translation>
    </message>
    <message>
      <source>roll out</source>
      <translation>xəmir yaymaq</translation>
    </message>
    <message>
      <source>rookie</source>
      <translation>təcrübəsiz</translation>
    </message>
    <message>
      <source>round</source>
      <translation>mərhələ</translation>
    </message>
    <message>
      <source>row</source>
      <translation>cərgə</translation>
    </message>
    <message>
      <source>rubber</source>
      <translation>kauçuk</translation>
    </message>
    <message>
      <source>rule</source>
      <translation>norma</translation>
    </message>
    <message>
      <source>rule out</source>
      <translation>istisna etmək</translation>
    </message>
    <message>
      <source>ruler</source>
      <translation>cizgi aləti</translation>
    </message>
    <message>
      <source>runway</source>
      <translation>təyyarə yolu</translation>
    </message>
    <message>
      <source>rust</source>
      <translation>metalda</translation>
    </message>
    <message>
      <source>sacrifice</source>
      <translation>nəzir</translation>
    </message>
    <message>
      <source>safe</source>
      <translation>pul dolabı</translation>
    </message>
    <message>
      <source>safety</source>
      <translation>əmin-amanlıq</translation>
    </message>
    <message>
      <source>sake</source>
      <translation>naminə</translation>
    </message>
    <message>
      <source>sale</source>
      <translation>endirim</translation>
    </message>
    <message>
      <source>sample</source>
      <translation>sınaq üçün hissə</translation>
    </message>
    <message>
      <source>satellite</source>
      <translation>kosmik aparat</translation>
    </message>
    <message>
      <source>save</source>
      <translation>fayla yazmaq</translation>
    </message>
    <message>
      <source>saved</source>
      <translation>yadda saxlanılıb</translation>
    </message>
    <message>
      <source>savings</source>
      <translation>yığılan pul</translation>
    </message>
    <message>
      <source>scale</source>
      <translation>ölçü; balıq dərisində</translation>
    </message>
    <message>
      <source>scan</source>
      <translation>surətini çıxarmaq</translation>
    </message>
    <message>
      <source>scanner</source>
      <translation>surət cihazı</translation>
    </message>
    <message>
      <source>scatter</source>
      <translation>səpələmək</translation>
    </message>
    <message>
      <source>school</source>
      <translation>məktəb</translation>
    </message>
    <message>
      <source>science</source>
      <translation>elm</translation>
    </message>
    <message>
      <source>score</source>
      <translation>qol vurmaq</translation>
    </message>
    <message>
      <source>scratch</source>
      <translation>səthi zədələmək</translation>
    </message>
    <message>
      <source>screen</source>
      <translation>kinoda</translation>
    </message>
    <message>
      <source>script</source>
      <translation>əlifba</translation>
    </message>
    <message>
      <source>search</source>
      <translation>tapmağa çalışmaq</translation>
    </message>
    <message>
      <source>search a place</source>
      <translation>axtarış aparmaq</translation>
    </message>
    <message>
      <source>season</source>
      <translation>ilin dövrü</translation>
    </message>
    <message>
      <source>seat</source>
      <translation>oturmaq yeri</translation>
    </message>
    <message>
      <source>secret</source>
      <translation>sirli</translation>
    </message>
    <message>
      <source>section</source>
      <translation>cəmiyyətin hissəsi</translation>
    </message>
    <message>
      <source>seed</source>
      <translation>meyvədə</translation>
    </message>
    <message>
      <source>seizure</source>
      <translation>xəstəlik böhranı</translation>
    </message>
    <message>
      <source>semester</source>
      <translation>yarımil</translation>
    </message>
    <message>
      <source>send</source>
      <translation>göndərmək</translation>
    </message>
    <message>
      <source>separate</source>
      <translation>aralamaq</translation>
    </message>
    <message>
      <source>server</source>
      <translation>kompüter</translation>
    </message>
    <message>
      <source>service</source>
      <translation>qulluq</translation>
    </message>
    <message>
      <source>set</source>
      <translation>komplekt</translation>
    </message>
    <message>
      <source>set fire</source>
      <translation>yanğın törətmək</translation>
    </message>
    <message>
      <source>set up</source>
      <translation>hazır vəziyyətə gətirmək</translation>
    </message>
    <message>
      <source>setting</source>
      <translation>tənzimləmə</translation>
    </message>
    <message>
      <source>settle</source>
      <translation>yurd salmaq</translation>
    </message>
    <message>
      <source>sew</source>
      <translation>iynə ilə birləşdirmək</translation>
    </message>
    <message>
      <source>sewing</source>
      <translation>dərzilik</translation>
    </message>
    <message>
      <source>shaving</source>
      <translation>talaşa</translation>
    </message>
    <message>
      <source>she or it</source>
      <translation>o</translation>
    </message>
    <message>
      <source>sheep</source>
      <translation>heyvan</translation>
    </message>
    <message>
      <source>shelter</source>
      <translation>daldalandırmaq</translation>
    </message>
    <message>
      <source>shoot</source>
      <translation>pöhrə; atəş açmaq</translation>
    </message>
    <message>
      <source>shore</source>
      <translation>kənar</translation>
    </message>
    <message>
      <source>shovel</source>
      <translation>qazma aləti</translation>
    </message>
    <message>
      <source>show</source>
      <translation>səhnə çıxışı</translation>
    </message>
    <message>
      <source>shrewd</source>
      <translation>hiyləgər</translation>
    </message>
    <message>
      <source>shuttle</source>
      <translation>işçi nəqliyyatı</translation>
    </message>
    <message>
      <source>sift</source>
      <translation>ələkdən keçirmək</translation>
    </message>
    <message>
      <source>sifted</source>
      <translation>ələkdən keçmək</translation>
    </message>
    <message>
      <source>sight</source>
      <translation>görmə qabiliyyəti</translation>
    </message>
    <message>
      <source>sign</source>
      <translation>nişan</translation>
    </message>
    <message>
      <source>sing</source>
      <translation>mahnı ifa etmək</translation>
    </message>
    <message>
      <source>sit</source>
      <translation>ayaq üstə durmamaq</translation>
    </message>
    <message>
      <source>situation</source>
      <translation>hal</translation>
    </message>
    <message>
      <source>size</source>
      <translation>geyim ölçüsü</translation>
    </message>
    <message>
      <source>skewer</source>
      <translation>kabab çubuğu</translation>
    </message>
    <message>
      <source>skin</source>
      <translation>bədən örtüyü</translation>
    </message>
    <message>
      <source>skin bag</source>
      <translation>dəri qab</translation>
    </message>
    <message>
      <source>skip</source>
      <translation>üstündən keçmək</translation>
    </message>
    <message>
      <source>skirt</source>
      <translation>geyim</translation>
    </message>
    <message>
      <source>slab</source>
      <translation>yastı parça</translation>
    </message>
    <message>
      <source>sleeve</source>
      <translation>geyimdə</translation>
    </message>
    <message>
      <source>slow</source>
      <translation>asta</translation>
    </message>
    <message>
      <source>small change</source>
      <translation>xırda pul</translation>
    </message>
    <message>
      <source>smoke</source>
      <translation>siqaret çəkmək</translation>
    </message>
    <message>
      <source>snap</source>
      <translation>qırılmaq</translation>
    </message>
    <message>
      <source>so many each</source>
      <translation>bölgü sayı</translation>
    </message>
    <message>
      <source>soil</source>
      <translation>yerin üst qatı</translation>
    </message>
    <message>
      <source>sole</source>
      <translation>ayağın altı</translation>
    </message>
    <message>
      <source>solid</source>
      <translation>maye olmayan</translation>
    </message>
    <message>
      <source>solve</source>
      <translation>cavabını tapmaq</translation>
    </message>
    <message>
      <source>song</source>
      <translation>nəğmə</translation>
    </message>
    <message>
      <source>source</source>
      <translation>qaynaq</translation>
    </message>
    <message>
      <source>sowing</source>
      <translation>toxum səpmə</translation>
    </message>
    <message>
      <source>space</source>
      <translation>kosmos</translation>
    </message>
    <message>
      <source>special</source>
      <translation>adi olmayan</translation>
    </message>
    <message>
      <source>speech</source>
      <translation>nitq</translation>
    </message>
    <message>
      <source>speed</source>
      <translation>sürət</translation>
    </message>
    <message>
      <source>spend</source>
      <translation>vaxt sərf etmək</translation>
    </message>
    <message>
      <source>spicy</source>
      <translation>bibərli</translation>
    </message>
    <message>
      <source>spoil</source>
      <translation>korlamaq</translation>
    </message>
    <message>
      <source>sport</source>
      <translation>idman</translation>
    </message>
    <message>
      <source>spouse</source>
      <translation>ər və ya arvad</translation>
    </message>
    <message>
      <source>spray</source>
      <translation>maye səpmək</translation>
    </message>
    <message>
      <source>spread</source>
      <translation>yaxmaq</translation>
    </message>
    <message>
      <source>square</source>
      <translation>şəhər meydanı; dördbucaq</translation>
    </message>
    <message>
      <source>staff</source>
      <translation>heyət üzvü</translation>
    </message>
    <message>
      <source>stamp</source>
      <translation>poçtda</translation>
    </message>
    <message>
      <source>stand</source>
      <translation>ayaq üstə durmaq</translation>
    </message>
    <message>
      <source>stanza</source>
      <translation>şeirdə</translation>
    </message>
    <message>
      <source>state</source>
      <translation>ifadə etmək</translation>
    </message>
    <message>
      <source>stated as fact</source>
      <translation>xəbərlik şəkilçisi</translation>
    </message>
    <message>
      <source>statement</source>
      <translation>bəyanat</translation>
    </message>
    <message>
      <source>steal</source>
      <translation>oğurluq etmək</translation>
    </message>
    <message>
      <source>still</source>
      <translation>hələ də</translation>
    </message>
    <message>
      <source>still checking…</source>
      <translation>yoxlama davam edir…</translation>
    </message>
    <message>
      <source>stimulate</source>
      <translation>hərəkətə gətirmək</translation>
    </message>
    <message>
      <source>sting</source>
      <translation>neştər vurmaq</translation>
    </message>
    <message>
      <source>stop</source>
      <translation>hərəkəti kəsmək</translation>
    </message>
    <message>
      <source>stove</source>
      <translation>bişirmə yeri</translation>
    </message>
    <message>
      <source>straight</source>
      <translation>əyri olmayan</translation>
    </message>
    <message>
      <source>strait</source>
      <translation>dəniz keçidi</translation>
    </message>
    <message>
      <source>stream</source>
      <translation>axar su</translation>
    </message>
    <message>
      <source>strict</source>
      <translation>güzəştsiz</translation>
    </message>
    <message>
      <source>structure</source>
      <translation>struktur</translation>
    </message>
    <message>
      <source>study</source>
      <translation>dərs oxumaq</translation>
    </message>
    <message>
      <source>subsist</source>
      <translation>güzəran keçirmək</translation>
    </message>
    <message>
      <source>substance</source>
      <translation>cisim</translation>
    </message>
    <message>
      <source>subtle</source>
      <translation>zərif</translation>
    </message>
    <message>
      <source>subtraction</source>
      <translation>riyaziyyatda</translation>
    </message>
    <message>
      <source>suffer</source>
      <translation>başına gəlmək</translation>
    </message>
    <message>
      <source>suffix</source>
      <translation>şəkilçi</translation>
    </message>
    <message>
      <source>sugar</source>
      <translation>şirin maddə</translation>
    </message>
    <message>
      <source>suitable</source>
      <translation>uyğun</translation>
    </message>
    <message>
      <source>summit</source>
      <translation>liderlərin görüşü</translation>
    </message>
    <message>
      <source>sunday</source>
      <translation>həftənin günü</translation>
    </message>
    <message>
      <source>supply</source>
      <translation>bazara çıxarma</translation>
    </message>
    <message>
      <source>supporter</source>
      <translation>dəstəkçi</translation>
    </message>
    <message>
      <source>suppress</source>
      <translation>zorla dayandırmaq</translation>
    </message>
    <message>
      <source>surroundings</source>
      <translation>həndəvər</translation>
    </message>
    <message>
      <source>swab</source>
      <translation>tibbi pambıq</translation>
    </message>
    <message>
      <source>sweet</source>
      <translation>şirni</translation>
    </message>
    <message>
      <source>switch off</source>
      <translation>cihazı dayandırmaq</translation>
    </message>
    <message>
      <source>switch on</source>
      <translation>cihazı işə salmaq</translation>
    </message>
    <message>
      <source>symbol</source>
      <translation>yazı işarəsi</translation>
    </message>
    <message>
      <source>symptom</source>
      <translation>simptom</translation>
    </message>
    <message>
      <source>system</source>
      <translation>sistem</translation>
    </message>
    <message>
      <source>table</source>
      <translation>sətir və sütunlar</translation>
    </message>
    <message>
      <source>tail</source>
      <translation>heyvanda</translation>
    </message>
    <message>
      <source>take</source>
      <translation>götürmək</translation>
    </message>
    <message>
      <source>take medicine</source>
      <translation>dərman qəbul etmək</translation>
    </message>
    <message>
      <source>take out</source>
      <translation>bayıra götürmək</translation>
    </message>
    <message>
      <source>take part</source>
      <translation>iştirakçı olmaq</translation>
    </message>
    <message>
      <source>talks</source>
      <translation>müzakirələr</translation>
    </message>
    <message>
      <source>tall</source>
      <translation>uca</translation>
    </message>
    <message>
      <source>tank</source>
      <translation>maye qabı</translation>
    </message>
    <message>
      <source>teacher</source>
      <translation>dərs deyən</translation>
    </message>
    <message>
      <source>team</source>
      <translation>heyət</translation>
    </message>
    <message>
      <source>tear</source>
      <translation>göz yaşı</translation>
    </message>
    <message>
      <source>tease</source>
      <translation>zarafat etmək</translation>
    </message>
    <message>
      <source>temper</source>
      <translation>qəzəb</translation>
    </message>
    <message>
      <source>tension</source>
      <translation>gərgin vəziyyət</translation>
    </message>
    <message>
      <source>term</source>
      <translation>müəyyən dövr</translation>
    </message>
    <message>
      <source>territory</source>
      <translation>ölkə sahəsi</translation>
    </message>
    <message>
      <source>testimony</source>
      <translation>şahidlik</translation>
    </message>
    <message>
      <source>the cue at {0} has {1} lines</source>
      <translation>{0} anındakı altyazıda {1} sətir var</translation>
    </message>
    <message>
      <source>the cue at {0} is too fast: {1} characters a second</source>
      <translation>{0} anındakı altyazı çox sürətlidir: saniyədə {1} simvol</translation>
    </message>
    <message>
      <source>the default profile cannot be renamed; copy it under the new name</source>
      <translation>standart profilin adı dəyişdirilə bilməz; onu yeni adla kopyalayın</translation>
    </message>
    <message>
      <source>the glossary has {0}</source>
      <translation>qlossaridə belədir: {0}</translation>
    </message>
    <message>
      <source>the header in row {0} does not name a column for each of {1}</source>
      <translation>{0} nömrəli sətirdəki başlıq bunların hər biri üçün sütun göstərmir: {1}</translation>
    </message>
    <message>
      <source>the language of {0} cannot be recognised as one of {1}; name it</source>
      <translation>{0} üçün dil bunlardan biri kimi tanınmadı: {1}; dili göstərin</translation>
    </message>
    <message>
      <source>the language of {0} cannot be recognised: it may be {1}; name it</source>
      <translation>{0} üçün dil tanınmadı: {1} ola bilər; dili göstərin</translation>
    </message>
    <message>
      <source>the msgstr of {0} are in {1} and were kept; --msgstr translates them</source>
      <translation>{0} faylındakı msgstr mətnləri {1} dilindədir və saxlanıldı; --msgstr onları tərcümə edir</translation>
    </message>
    <message>
      <source>the name of a sheet</source>
      <translation>iş vərəqinin adı</translation>
    </message>
    <message>
      <source>the negation of {0} is not in the translation</source>
      <translation>{0} sözündəki inkar tərcümədə yoxdur</translation>
    </message>
    <message>
      <source>the original file inside {0} is damaged; export the job again</source>
      <translation>{0} daxilindəki orijinal fayl zədəlidir; işi yenidən ixrac edin</translation>
    </message>
    <message>
      <source>the same source was translated before as: {0}</source>
      <translation>eyni mənbə əvvəl belə tərcümə edilib: {0}</translation>
    </message>
    <message>
      <source>the sixth column says `hidden` or nothing, not {0}</source>
      <translation>altıncı sütunda {0} yox, `hidden` yazılmalı və ya sütun boş olmalıdır</translation>
    </message>
    <message>
      <source>the source and the target are the same language, {0}</source>
      <translation>mənbə və hədəf eyni dildir: {0}</translation>
    </message>
    <message>
      <source>the source now has {0} paragraphs and its file has {1}; undo that change</source>
      <translation>mənbədə indi {0}, faylında isə {1} abzas var; bu dəyişikliyi geri alın</translation>
    </message>
    <message>
      <source>the translation is a copy of the source</source>
      <translation>tərcümə mənbənin surətidir</translation>
    </message>
    <message>
      <source>the translation is empty</source>
      <translation>tərcümə boşdur</translation>
    </message>
    <message>
      <source>the translation is {0}; end the name {1} with {2}</source>
      <translation>tərcümənin formatı: {0}; {1} adını {2} ilə bitirin</translation>
    </message>
    <message>
      <source>there are two spaces in a row</source>
      <translation>ardıcıl iki boşluq var</translation>
    </message>
    <message>
      <source>there is a space before a stop or a comma</source>
      <translation>nöqtə və ya vergüldən əvvəl boşluq var</translation>
    </message>
    <message>
      <source>there is already a profile called {0}</source>
      <translation>{0} adlı profil artıq var</translation>
    </message>
    <message>
      <source>there is no profile called {0}</source>
      <translation>{0} adlı profil yoxdur</translation>
    </message>
    <message>
      <source>thermometer</source>
      <translation>termometr</translation>
    </message>
    <message>
      <source>thesis</source>
      <translation>elmi iş</translation>
    </message>
    <message>
      <source>they</source>
      <translation>III şəxs cəm</translation>
    </message>
    <message>
      <source>thick</source>
      <translation>duru olmayan</translation>
    </message>
    <message>
      <source>thin</source>
      <translation>qalın olmayan</translation>
    </message>
    <message>
      <source>thinness</source>
      <translation>çəkinin azlığı</translation>
    </message>
    <message>
      <source>this sentence was translated with other lexicons or settings; translate it again</source>
      <translation>bu cümlə başqa lüğətlərlə və ya parametrlərlə tərcümə edilib; yenidən tərcümə edin</translation>
    </message>
    <message>
      <source>threshold</source>
      <translation>aşağı hədd</translation>
    </message>
    <message>
      <source>throat</source>
      <translation>qırtlaq</translation>
    </message>
    <message>
      <source>throw</source>
      <translation>tullamaq</translation>
    </message>
    <message>
      <source>tidy</source>
      <translation>səliqəyə salmaq</translation>
    </message>
    <message>
      <source>tie</source>
      <translation>düyünləmək</translation>
    </message>
    <message>
      <source>tile</source>
      <translation>üzlük daşı</translation>
    </message>
    <message>
      <source>till</source>
      <translation>ödəniş yeri</translation>
    </message>
    <message>
      <source>time</source>
      <translation>kərə; vaxt</translation>
    </message>
    <message>
      <source>times</source>
      <translation>misli</translation>
    </message>
    <message>
      <source>title</source>
      <translation>yazının adı</translation>
    </message>
    <message>
      <source>tone</source>
      <translation>səs, rəng</translation>
    </message>
    <message>
      <source>tonne</source>
      <translation>1000 kq</translation>
    </message>
    <message>
      <source>topic</source>
      <translation>mövzu</translation>
    </message>
    <message>
      <source>tornado</source>
      <translation>fırlanan külək</translation>
    </message>
    <message>
      <source>torpedo</source>
      <translation>sualtı silah</translation>
    </message>
    <message>
      <source>total</source>
      <translation>cəmi</translation>
    </message>
    <message>
      <source>touch</source>
      <translation>toxunma</translation>
    </message>
    <message>
      <source>tour</source>
      <translation>gəzinti</translation>
    </message>
    <message>
      <source>track</source>
      <translation>yarış yolu</translation>
    </message>
    <message>
      <source>trade</source>
      <translation>ticarət</translation>
    </message>
    <message>
      <source>training</source>
      <translation>hazırlıq</translation>
    </message>
    <message>
      <source>trample</source>
      <translation>ayaqlamaq</translation>
    </message>
    <message>
      <source>transfer</source>
      <translation>başqa yerə keçirmək</translation>
    </message>
    <message>
      <source>translate</source>
      <translation>başqa dilə çevirmək</translation>
    </message>
    <message>
      <source>transplant</source>
      <translation>orqan köçürmə</translation>
    </message>
    <message>
      <source>transport</source>
      <translation>nəqliyyat</translation>
    </message>
    <message>
      <source>travel</source>
      <translation>səyahət</translation>
    </message>
    <message>
      <source>treat</source>
      <translation>başqasının yerinə ödəmək</translation>
    </message>
    <message>
      <source>tree</source>
      <translation>ağac</translation>
    </message>
    <message>
      <source>trial</source>
      <translation>yoxlama</translation>
    </message>
    <message>
      <source>tribe</source>
      <translation>qəbilə</translation>
    </message>
    <message>
      <source>trick</source>
      <translation>kələk</translation>
    </message>
    <message>
      <source>trip</source>
      <translation>səyahət</translation>
    </message>
    <message>
      <source>trunk</source>
      <translation>fildə</translation>
    </message>
    <message>
      <source>try</source>
      <translation>səy göstərmək</translation>
    </message>
    <message>
      <source>tube</source>
      <translation>boruşəkilli qab</translation>
    </message>
    <message>
      <source>turn</source>
      <translation>döndərmək</translation>
    </message>
    <message>
      <source>turn on</source>
      <translation>işə salmaq</translation>
    </message>
    <message>
      <source>turn out</source>
      <translation>məlum olmaq</translation>
    </message>
    <message>
      <source>turning</source>
      <translation>dönmə</translation>
    </message>
    <message>
      <source>tv channel</source>
      <translation>televiziyada</translation>
    </message>
    <message>
      <source>tv series</source>
      <translation>çoxseriyalı film</translation>
    </message>
    <message>
      <source>tyre</source>
      <translation>avtomobil şini</translation>
    </message>
    <message>
      <source>undergo</source>
      <translation>məruz qalmaq</translation>
    </message>
    <message>
      <source>underpants</source>
      <translation>alt paltarı</translation>
    </message>
    <message>
      <source>undo</source>
      <translation>əməliyyatı ləğv etmək</translation>
    </message>
    <message>
      <source>unfamiliar</source>
      <translation>tanış olmayan</translation>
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
      <translation>{1} faylındakı {0} vahidi ixrac edildiyi kimi deyil; mənbəyindəki dəyişikliyi geri alın</translation>
    </message>
    <message>
      <source>unknown encoding {0}; use a name such as utf-8 or windows-1254</source>
      <translation>naməlum kodlaşdırma: {0}; utf-8 və ya windows-1254 kimi ad işlədin</translation>
    </message>
    <message>
      <source>unknown format {0}; use one of {1}</source>
      <translation>naməlum format: {0}; bunlardan birini işlədin: {1}</translation>
    </message>
    <message>
      <source>unknown language {0}; the languages are {1}</source>
      <translation>naməlum dil: {0}; dillər: {1}</translation>
    </message>
    <message>
      <source>unknown script {0}; the scripts are {1} and {2}</source>
      <translation>naməlum əlifba: {0}; əlifbalar: {1} və {2}</translation>
    </message>
    <message>
      <source>unknown subject {0}; the subjects are {1}</source>
      <translation>naməlum mövzu: {0}; mövzular: {1}</translation>
    </message>
    <message>
      <source>unregistered</source>
      <translation>qeydə alınmamış</translation>
    </message>
    <message>
      <source>untie</source>
      <translation>düyünü açmaq</translation>
    </message>
    <message>
      <source>until</source>
      <translation>-dək</translation>
    </message>
    <message>
      <source>unwell</source>
      <translation>naxoş</translation>
    </message>
    <message>
      <source>use</source>
      <translation>istifadə etmək</translation>
    </message>
    <message>
      <source>used by a formula</source>
      <translation>düsturda işlədilir</translation>
    </message>
    <message>
      <source>vaccinate</source>
      <translation>vaksin vurmaq</translation>
    </message>
    <message>
      <source>valid</source>
      <translation>etibarlı</translation>
    </message>
    <message>
      <source>vehicle</source>
      <translation>minik</translation>
    </message>
    <message>
      <source>verb</source>
      <translation>feil</translation>
    </message>
    <message>
      <source>verdict</source>
      <translation>məhkəmə qərarı</translation>
    </message>
    <message>
      <source>vest</source>
      <translation>alt geyimi</translation>
    </message>
    <message>
      <source>victim</source>
      <translation>zərərçəkən</translation>
    </message>
    <message>
      <source>vile</source>
      <translation>rəzil</translation>
    </message>
    <message>
      <source>vineyard</source>
      <translation>üzüm bağı</translation>
    </message>
    <message>
      <source>violate</source>
      <translation>qaydanı pozmaq</translation>
    </message>
    <message>
      <source>violence</source>
      <translation>kobud güc</translation>
    </message>
    <message>
      <source>voltage</source>
      <translation>voltaj</translation>
    </message>
    <message>
      <source>volume</source>
      <translation>kitab</translation>
    </message>
    <message>
      <source>ward</source>
      <translation>xəstəxana bölməsi</translation>
    </message>
    <message>
      <source>warehouse</source>
      <translation>mal saxlanan yer</translation>
    </message>
    <message>
      <source>watch</source>
      <translation>tamaşa etmək</translation>
    </message>
    <message>
      <source>watching</source>
      <translation>baxma</translation>
    </message>
    <message>
      <source>we</source>
      <translation>I şəxs cəm</translation>
    </message>
    <message>
      <source>weak</source>
      <translation>gücsüz</translation>
    </message>
    <message>
      <source>weaken</source>
      <translation>gücdən düşmək</translation>
    </message>
    <message>
      <source>weakness</source>
      <translation>gücsüzlük</translation>
    </message>
    <message>
      <source>website</source>
      <translation>internetdə</translation>
    </message>
    <message>
      <source>welding</source>
      <translation>metal birləşdirmə</translation>
    </message>
    <message>
      <source>wet</source>
      <translation>nəm</translation>
    </message>
    <message>
      <source>win</source>
      <translation>udmaq</translation>
    </message>
    <message>
      <source>wipe</source>
      <translation>əski ilə təmizləmək</translation>
    </message>
    <message>
      <source>withdraw</source>
      <translation>geri götürmək; geri getmək</translation>
    </message>
    <message>
      <source>wolf</source>
      <translation>yırtıcı heyvan</translation>
    </message>
    <message>
      <source>wonder</source>
      <translation>bilmək istəmək</translation>
    </message>
    <message>
      <source>word</source>
      <translation>kəlmə</translation>
    </message>
    <message>
      <source>work</source>
      <translation>iş görmək</translation>
    </message>
    <message>
      <source>worm</source>
      <translation>soxulcan</translation>
    </message>
    <message>
      <source>worry</source>
      <translation>nigaran qalmaq</translation>
    </message>
    <message>
      <source>writing</source>
      <translation>yazılan şey</translation>
    </message>
    <message>
      <source>yawn</source>
      <translation>yuxudan ağız açmaq</translation>
    </message>
    <message>
      <source>you (many)</source>
      <translation>II şəxs cəm</translation>
    </message>
    <message>
      <source>you (one)</source>
      <translation>II şəxs tək</translation>
    </message>
    <message>
      <source>your own</source>
      <translation>öz</translation>
    </message>
    <message>
      <source>yours</source>
      <translation>sizin</translation>
    </message>
    <message>
      <source>{0} could not be translated: {1}</source>
      <translation>{0} tərcümə edilə bilmədi: {1}</translation>
    </message>
    <message>
      <source>{0} has no files</source>
      <translation>{0} qovluğunda fayl yoxdur</translation>
    </message>
    <message>
      <source>{0} has no msgstr to translate; translate its msgid instead</source>
      <translation>{0} faylında tərcümə ediləcək msgstr yoxdur; əvəzində msgid mətnlərini tərcümə edin</translation>
    </message>
    <message>
      <source>{0} has no rows of a term and its translation</source>
      <translation>{0} faylında termin və tərcüməsindən ibarət sətir yoxdur</translation>
    </message>
    <message>
      <source>{0} has no sentence in two of the languages {1}; it has {2}</source>
      <translation>{0} faylında bu dillərin ikisində olan cümlə yoxdur: {1}; olanlar: {2}</translation>
    </message>
    <message>
      <source>{0} has no subtitles: it lacks the section [Events]</source>
      <translation>{0} faylında altyazı yoxdur: [Events] bölməsi çatışmır</translation>
    </message>
    <message>
      <source>{0} has no subtitles: no line gives a start and an end time</source>
      <translation>{0} faylında altyazı yoxdur: heç bir sətirdə başlama və bitmə vaxtı yoxdur</translation>
    </message>
    <message>
      <source>{0} has no table with this document's sentences</source>
      <translation>{0} faylında bu sənədin cümlələri olan cədvəl yoxdur</translation>
    </message>
    <message>
      <source>{0} has no text to translate: all of it is {1}</source>
      <translation>{0} faylında tərcümə ediləcək mətn yoxdur: hamısı {1}</translation>
    </message>
    <message>
      <source>{0} has no text to translate; pictures of text are not read</source>
      <translation>{0} faylında tərcümə ediləcək mətn yoxdur; şəkillərdəki yazılar oxunmur</translation>
    </message>
    <message>
      <source>{0} has no translation from {1} into {2}; check the languages and their order</source>
      <translation>{0} daxilində {1} → {2} tərcüməsi yoxdur; dilləri və sırasını yoxlayın</translation>
    </message>
    <message>
      <source>{0} has no translation from {1}; check the languages and their order</source>
      <translation>{0} daxilində bu istiqamətdə tərcümə yoxdur: {1}; dilləri və sırasını yoxlayın</translation>
    </message>
    <message>
      <source>{0} has one column; name a second file, with the translation of this text</source>
      <translation>{0} bir sütunludur; bu mətnin tərcüməsi olan ikinci faylı göstərin</translation>
    </message>
    <message>
      <source>{0} has translations into {1}, which were kept</source>
      <translation>{0} faylında {1} dilinə tərcümələr var; onlar saxlanıldı</translation>
    </message>
    <message>
      <source>{0} has {1} on line {2}, which XML forbids; remove it</source>
      <translation>{0}, sətir {2}: XML-də qadağan olan {1} var; onu silin</translation>
    </message>
    <message>
      <source>{0} is UTF-8 that is damaged, cut short or mixed with another encoding: mend line {1}</source>
      <translation>{0} zədəli, yarımçıq və ya başqa kodlaşdırma ilə qarışmış UTF-8 mətnidir: {1} nömrəli sətri düzəldin</translation>
    </message>
    <message>
      <source>{0} is XML of a kind that cannot be translated; --format text reads it as text</source>
      <translation>{0} tərcümə edilməyən növdə XML faylıdır; --format text onu mətn kimi oxuyur</translation>
    </message>
    <message>
      <source>{0} is a PDF that is damaged or cut short; get a whole copy</source>
      <translation>{0} zədəli və ya yarımçıq PDF faylıdır; tam nüsxəsini əldə edin</translation>
    </message>
    <message>
      <source>{0} is a PDF whose fonts do not say which letters they show; run it through OCR</source>
      <translation>{0} şriftləri hansı hərfləri göstərdiyini bildirməyən PDF faylıdır; onu OCR-dən keçirin</translation>
    </message>
    <message>
      <source>{0} is a PDF with no text layer, such as a scan; run it through OCR first</source>
      <translation>{0} mətn qatı olmayan PDF faylıdır (məsələn, skan); əvvəlcə OCR-dən keçirin</translation>
    </message>
    <message>
      <source>{0} is a database, but not a profile that Tilmach exported</source>
      <translation>{0} verilənlər bazasıdır, lakin Tilmach ilə ixrac edilmiş profil deyil</translation>
    </message>
    <message>
      <source>{0} is a file; name a folder for the translations</source>
      <translation>{0} fayldır; tərcümələr üçün qovluq göstərin</translation>
    </message>
    <message>
      <source>{0} is an archive with no Word document, workbook or slides in it</source>
      <translation>{0} içində Word sənədi, iş kitabı və ya slayd olmayan arxivdir</translation>
    </message>
    <message>
      <source>{0} is an archive, not a document; unpack it and choose a file from it</source>
      <translation>{0} sənəd deyil, arxivdir; onu açıb içindən fayl seçin</translation>
    </message>
    <message>
      <source>{0} is an old Office file, or has a password; save it as XLSX or CSV</source>
      <translation>{0} köhnə Office faylıdır və ya parolludur; XLSX və ya CSV kimi saxlayın</translation>
    </message>
    <message>
      <source>{0} is binary, not text; save it as plain text or DOCX</source>
      <translation>{0} mətn deyil, ikilik fayldır; sadə mətn və ya DOCX kimi saxlayın</translation>
    </message>
    <message>
      <source>{0} is damaged or cut short ({1}); get a whole copy</source>
      <translation>{0} zədəli və ya yarımçıqdır ({1}); tam nüsxəsini əldə edin</translation>
    </message>
    <message>
      <source>{0} is damaged or cut short: mend the dialogue on line {1}</source>
      <translation>{0} zədəli və ya yarımçıqdır: {1} nömrəli sətirdəki dialoqu düzəldin</translation>
    </message>
    <message>
      <source>{0} is damaged or cut short: mend the time on line {1}</source>
      <translation>{0} zədəli və ya yarımçıqdır: {1} nömrəli sətirdəki vaxtı düzəldin</translation>
    </message>
    <message>
      <source>{0} is damaged or cut short; get a whole copy, or save it again</source>
      <translation>{0} zədəli və ya yarımçıqdır; tam nüsxəsini əldə edin və ya yenidən saxlayın</translation>
    </message>
    <message>
      <source>{0} is damaged, cut short or no PO file: mend line {1}</source>
      <translation>{0} zədəlidir, yarımçıqdır və ya PO faylı deyil: {1} nömrəli sətri düzəldin</translation>
    </message>
    <message>
      <source>{0} is damaged, cut short or not {1} text: see line {2}</source>
      <translation>{0} zədəlidir, yarımçıqdır və ya {1} mətni deyil: {2} nömrəli sətrə baxın</translation>
    </message>
    <message>
      <source>{0} is damaged, or is no {1} file; get a whole copy, or correct its name</source>
      <translation>{0} zədəlidir və ya {1} faylı deyil; tam nüsxəsini əldə edin və ya adını düzəldin</translation>
    </message>
    <message>
      <source>{0} is damaged, or is not a Tilmach document; it was left as it is</source>
      <translation>{0} zədəlidir və ya Tilmach sənədi deyil; olduğu kimi saxlanıldı</translation>
    </message>
    <message>
      <source>{0} is empty; check that it was saved</source>
      <translation>{0} boşdur; yadda saxlanıldığını yoxlayın</translation>
    </message>
    <message>
      <source>{0} is in another person than {1}</source>
      <translation>{0} və {1} fərqli şəxsdədir</translation>
    </message>
    <message>
      <source>{0} is in no encoding that is known here (see line {1}); save it as UTF-8</source>
      <translation>{0} məlum kodlaşdırmada deyil (bax: sətir {1}); UTF-8 kimi saxlayın</translation>
    </message>
    <message>
      <source>{0} is in {1} already</source>
      <translation>{0} artıq bu dildədir: {1}</translation>
    </message>
    <message>
      <source>{0} is left untranslated</source>
      <translation>{0} tərcüməsiz qalıb</translation>
    </message>
    <message>
      <source>{0} is negative, and the source is not</source>
      <translation>{0} inkardadır, mənbə isə yox</translation>
    </message>
    <message>
      <source>{0} is negative, and {1} is not</source>
      <translation>{0} inkardadır, {1} isə yox</translation>
    </message>
    <message>
      <source>{0} is no Word document; ask for the table as DOCX</source>
      <translation>{0} Word sənədi deyil; cədvəli DOCX kimi istəyin</translation>
    </message>
    <message>
      <source>{0} is no XLIFF file; correct its name, or export it again</source>
      <translation>{0} XLIFF faylı deyil; adını düzəldin və ya yenidən ixrac edin</translation>
    </message>
    <message>
      <source>{0} is no table; save it as XLSX, ODS or CSV</source>
      <translation>{0} cədvəl deyil; XLSX, ODS və ya CSV kimi saxlayın</translation>
    </message>
    <message>
      <source>{0} is not UTF-8, and its words do not show which encoding it has</source>
      <translation>{0} UTF-8 deyil və sözlərindən kodlaşdırması bilinmir</translation>
    </message>
    <message>
      <source>{0} is not a TBX file</source>
      <translation>{0} TBX faylı deyil</translation>
    </message>
    <message>
      <source>{0} is not a TMX file; export the memory as TMX from the program that has it</source>
      <translation>{0} TMX faylı deyil; yaddaşı olduğu proqramdan TMX kimi ixrac edin</translation>
    </message>
    <message>
      <source>{0} is not a lexicons folder: it has no tags.tsv</source>
      <translation>{0} lüğət qovluğu deyil: içində tags.tsv yoxdur</translation>
    </message>
    <message>
      <source>{0} is not a mark of {1} words</source>
      <translation>{0} bu dilin sözlərinə aid işarə deyil: {1}</translation>
    </message>
    <message>
      <source>{0} is not a part of speech; use one of {1}</source>
      <translation>{0} nitq hissəsi deyil; bunlardan birini işlədin: {1}</translation>
    </message>
    <message>
      <source>{0} is not a profile that Tilmach exported</source>
      <translation>{0} Tilmach ilə ixrac edilmiş profil deyil</translation>
    </message>
    <message>
      <source>{0} is not a word of {1}</source>
      <translation>{0} bu dilin sözü deyil: {1}</translation>
    </message>
    <message>
      <source>{0} is not in the source</source>
      <translation>{0} mənbədə yoxdur</translation>
    </message>
    <message>
      <source>{0} is not in the translation</source>
      <translation>{0} tərcümədə yoxdur</translation>
    </message>
    <message>
      <source>{0} is of no kind that is translated</source>
      <translation>{0} tərcümə edilən növlərdən deyil</translation>
    </message>
    <message>
      <source>{0} is one of the inputs; name another folder for the translations</source>
      <translation>{0} tərcümə ediləcək fayllardan biridir; tərcümələr üçün başqa qovluq göstərin</translation>
    </message>
    <message>
      <source>{0} is one sign too many</source>
      <translation>{0} daxilində bir işarə artıqdır</translation>
    </message>
    <message>
      <source>{0} is over the limit of {1} MB; split it into smaller files</source>
      <translation>{0} {1} MB həddini aşır; daha kiçik fayllara bölün</translation>
    </message>
    <message>
      <source>{0} is over the limit of {1} {2}; split it into smaller files</source>
      <translation>{0} həddi ({1} {2}) aşır; daha kiçik fayllara bölün</translation>
    </message>
    <message>
      <source>{0} is protected by a password; save a copy without one</source>
      <translation>{0} parolla qorunur; parolsuz nüsxəsini saxlayın</translation>
    </message>
    <message>
      <source>{0} is the input; name another folder for the translations</source>
      <translation>{0} tərcümə ediləcək qovluqdur; tərcümələr üçün başqa qovluq göstərin</translation>
    </message>
    <message>
      <source>{0} is where profiles are kept; name another file</source>
      <translation>{0} profillərin saxlandığı yerdir; başqa fayl göstərin</translation>
    </message>
    <message>
      <source>{0} is written in Latin letters only</source>
      <translation>{0} yalnız latın hərfləri ilə yazılır</translation>
    </message>
    <message>
      <source>{0} is {1}, which cannot be translated; save it as DOCX, XLSX or PPTX</source>
      <translation>{0} tərcümə edilməyən növdədir ({1}); DOCX, XLSX və ya PPTX kimi saxlayın</translation>
    </message>
    <message>
      <source>{0} is {1}; name a second file, with the translation of this text</source>
      <translation>{0} bu formatdadır: {1}; bu mətnin tərcüməsi olan ikinci faylı göstərin</translation>
    </message>
    <message>
      <source>{0} may be misspelled</source>
      <translation>{0} səhv yazılmış ola bilər</translation>
    </message>
    <message>
      <source>{0} nests its XML over the limit of {1} levels; simplify it</source>
      <translation>{0} faylındakı XML {1} səviyyəlik dərinlik həddini aşır; sadələşdirin</translation>
    </message>
    <message>
      <source>{0} nests its {1} over the limit of {2} levels; simplify it</source>
      <translation>{0} faylındakı {1} {2} səviyyəlik dərinlik həddini aşır; sadələşdirin</translation>
    </message>
    <message>
      <source>{0} says that it is from {1} into {2}; name those languages</source>
      <translation>{0} faylında göstərilən istiqamət: {1} → {2}; həmin dilləri seçin</translation>
    </message>
    <message>
      <source>{0} says that its source language is {1}, not {2}</source>
      <translation>{0} faylında göstərilən mənbə dili {2} yox, {1}</translation>
    </message>
    <message>
      <source>{0} stands twice</source>
      <translation>{0} iki dəfə yazılıb</translation>
    </message>
    <message>
      <source>{0} takes no new words as {1}</source>
      <translation>{0} üçün bu növdə yeni söz əlavə edilə bilməz: {1}</translation>
    </message>
    <message>
      <source>{0} uses XML entities, which are never expanded; save it again without them</source>
      <translation>{0} heç vaxt açılmayan XML obyektləri (entity) işlədir; onlarsız yenidən saxlayın</translation>
    </message>
    <message>
      <source>{0} was saved by a newer Tilmach; upgrade to open it</source>
      <translation>{0} daha yeni Tilmach ilə saxlanılıb; açmaq üçün proqramı yeniləyin</translation>
    </message>
    <message>
      <source>{0} was written by a newer Tilmach; upgrade to use your personal data</source>
      <translation>{0} daha yeni Tilmach ilə yazılıb; şəxsi məlumatlarınızı işlətmək üçün proqramı yeniləyin</translation>
    </message>
    <message>
      <source>{0}, row {1}: a cell is too long; look for an unclosed quote</source>
      <translation>{0}, sətir {1}: xana çox uzundur; bağlanmamış dırnaq axtarın</translation>
    </message>
    <message>
      <source>{0}, {1}: {2}; nothing was imported</source>
      <translation>{0}, {1}: {2}; heç nə idxal edilmədi</translation>
    </message>
    <message>
      <source>{count} of {total} confirmed</source>
      <translation>Təsdiqlənib: {count} / {total}</translation>
    </message>
    <message>
      <source>{count} to choose</source>
      <translation>Seçim gözləyən: {count}</translation>
    </message>
    <message>
      <source>{count} unknown</source>
      <translation>Naməlum: {count}</translation>
    </message>
    <message>
      <source>{count} words left</source>
      <translation>Qalan söz: {count}</translation>
    </message>
    <message>
      <source>{language} is being prepared for its first use. This is done only once…</source>
      <translation>{language} ilk istifadə üçün hazırlanır. Bu, yalnız bir dəfə edilir…</translation>
    </message>
    <message>
      <source>{language}, recognised</source>
      <translation>{language} (tanındı)</translation>
    </message>
    <message>
      <source>{lengths} characters, {speed} a second</source>
      <translation>{lengths} simvol, saniyədə {speed}</translation>
    </message>
    <message>
      <source>{name} already has translations. What is to be translated?</source>
      <translation>{name} faylında artıq tərcümələr var. Nə tərcümə edilsin?</translation>
    </message>
    <message>
      <source>{name} can be read in more than one way. Which looks right?</source>
      <translation>{name} bir neçə cür oxuna bilər. Hansı düzgün görünür?</translation>
    </message>
    <message>
      <source>{name} exists. Replace it?</source>
      <translation>{name} artıq mövcuddur. Əvəz edilsin?</translation>
    </message>
    <message>
      <source>{name} has files already. Replace those of the same names?</source>
      <translation>{name} qovluğunda artıq fayllar var. Eyni adlılar əvəz edilsin?</translation>
    </message>
    <message>
      <source>{name} was changed by another window or program.</source>
      <translation>{name} başqa pəncərə və ya proqram tərəfindən dəyişdirilib.</translation>
    </message>
    <message>
      <source>{percent}% checked</source>
      <translation>{percent}% yoxlanılıb</translation>
    </message>
    <message>
      <source>{percent}% matches</source>
      <translation>{percent}% uyğunluqlar</translation>
    </message>
    <message>
      <source>{percent}% repaired</source>
      <translation>{percent}%, uyğunlaşıb</translation>
    </message>
    <message>
      <source>{term} was {earlier} until now; {translation} comes first.</source>
      <translation>{term} indiyədək {earlier} idi; artıq əvvəl {translation} gəlir.</translation>
    </message>
    <message>
      <source>{translated} translated, {skipped} skipped, {failed} failed.</source>
      <translation>Tərcümə edilən: {translated}, ötürülən: {skipped}, alınmayan: {failed}.</translation>
    </message>
  </context>
</TS>