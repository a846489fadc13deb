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
      <translation type="unfinished" />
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
      <translation type="unfinished" />
    </message>
    <message>
      <source>acorn</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>act</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>action</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>active</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>actor</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>adapt</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>add</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>additional</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>address</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>adjective</source>
      <translation>sifət</translation>
    </message>
    <message>
      <source>administration</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>adore</source>
      <translation type="unfinished" />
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
      <translation type="unfinished" />
    </message>
    <message>
      <source>agency</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>agree</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>alive</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>all together</source>
      <translation>topluluq sayı</translation>
    </message>
    <message>
      <source>allot</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>amount</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>amount to</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>an embedded object</source>
      <translation>daxil edilmiş obyekt</translation>
    </message>
    <message>
      <source>anchor</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>and household</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>angle</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>angry</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>animals</source>
      <translation>heyvanlar</translation>
    </message>
    <message>
      <source>announce</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>answer</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>answer a call</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>anthem</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>app</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>apply</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>appreciation</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>arch</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>area</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>argue</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>arise</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>arm</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>armpit</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>art</source>
      <translation>incəsənət</translation>
    </message>
    <message>
      <source>article</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>as much as</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>aspect</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>assess</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>asset</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>athlete</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>attack</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>attempt</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>attorney</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>attraction</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>awake</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>baby</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>background</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>bakery</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>bare</source>
      <translation>adlıq hal</translation>
    </message>
    <message>
      <source>barrier</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>base</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>basis</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>basket</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>be</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>be abolished</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>be allotted</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>be attached</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>be born</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>be defeated</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>be filmed</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>be folded</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>be found</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>be included</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>be kept</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>be placed</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>be planted</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>be said</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>be situated</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>bear</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>bed</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>beech</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>belt</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>bet</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>bill</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>biology</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>block</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>blow</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>boat</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>body</source>
      <translation>bədən</translation>
    </message>
    <message>
      <source>bond</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>boot</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>border</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>bore</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>bosom</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>bran</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>branch</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>brass</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>break</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>break up</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>broadcast</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>browser</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>buffalo</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>build</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>building</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>bullet</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>bumper</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>busy</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>buy</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>buyer</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>cabin</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>calculation</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>call</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>calligraphy</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>candy</source>
      <translation type="unfinished" />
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
      <translation type="unfinished" />
    </message>
    <message>
      <source>carat</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>cardinal</source>
      <translation>miqdar sayı</translation>
    </message>
    <message>
      <source>care</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>care for</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>carry</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>carry out</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>cartridge</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>case</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>caste</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>casting</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>castle</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>catch up</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>cause</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>celebrate</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>celebration</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>cell</source>
      <translation>xana</translation>
    </message>
    <message>
      <source>certain</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>chairman</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>chamber</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>chance</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>changed</source>
      <translation>dəyişib</translation>
    </message>
    <message>
      <source>channel</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>chapter</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>chat</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>check</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>chew</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>chief</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>chip</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>choice</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>circle</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>circuit</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>circumstances</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>civilisation</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>claim</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>classified</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>clause</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>clear</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>cleric</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>close</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>cloth</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>clove</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>coach</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>coat</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>collar</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>column</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>comb</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>come true</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>command</source>
      <translation>əmr şəkli</translation>
    </message>
    <message>
      <source>commit</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>common</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>comply</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>component</source>
      <translation type="unfinished" />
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
      <translation type="unfinished" />
    </message>
    <message>
      <source>confirmed</source>
      <translation>təsdiqli</translation>
    </message>
    <message>
      <source>confuse</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>congratulate</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>conjunction</source>
      <translation>bağlayıcı</translation>
    </message>
    <message>
      <source>connect</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>consider</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>consist</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>constantly</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>construction</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>contact</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>contain</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>container</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>contentment</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>continent</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>control</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>cook</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>cookie</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>copy</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>cordial</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>cork</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>couch</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>count</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>counter</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>coup</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>couple</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>course</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>cover</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>crack</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>crate</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>crime</source>
      <translation>cinayət</translation>
    </message>
    <message>
      <source>crisis</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>crop</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>cube</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>current</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>curtain</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>customise</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>cut</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>cute</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>cutting</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>dagger</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>dam</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>dandruff</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>dark</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>date</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>december</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>decimal</source>
      <translation>onluq kəsr</translation>
    </message>
    <message>
      <source>decrease</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>dedicate</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>defect</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>defend</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>degree</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>delete</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>deliver</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>demand</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>dense</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>depart</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>department</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>deposit</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>depression</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>deputy</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>description</source>
      <translation>təsvir</translation>
    </message>
    <message>
      <source>desk</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>determiner</source>
      <translation>təyinedici söz</translation>
    </message>
    <message>
      <source>device</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>device driver</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>devote</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>dialect</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>diameter</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>dice</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>diet</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>differ</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>digest</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>diplomatic</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>direction</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>disability</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>discovery</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>discuss</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>dismiss</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>display</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>distribute</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>do</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>doll</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>donate</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>dormitory</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>download</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>draft</source>
      <translation>qaralama</translation>
    </message>
    <message>
      <source>dream</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>drive</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>driver</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>drop</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>drop by</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>due</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>during</source>
      <translation type="unfinished" />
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
      <translation type="unfinished" />
    </message>
    <message>
      <source>edition</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>education</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>effective</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>effectiveness</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>election</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>element</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>eliminate</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>embroidery</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>enact</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>endure</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>enlarge</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>enter data</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>envelope</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>environment</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>episode</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>era</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>essay</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>evacuate</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>evacuation</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>event</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>exact</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>example</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>excavator</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>exhibit</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>exile</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>existence</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>expel</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>experience</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>explain</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>explanation</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>export</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>expression</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>expulsion</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>extend</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>extent</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>facade</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>fail</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>faint</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>fall</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>family</source>
      <translation>ailə</translation>
    </message>
    <message>
      <source>fan</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>fancy</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>farming</source>
      <translation>kənd təsərrüfatı</translation>
    </message>
    <message>
      <source>favouritism</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>feather</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>fee</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>feel</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>fever</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>feverish</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>few</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>fiction</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>field</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>fiery</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>figure</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>film</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>filming</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>final</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>fine</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>fire</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>fish</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>fit</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>flat</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>floor</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>flower</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>focus</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>folder</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>follow</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>food</source>
      <translation>qida</translation>
    </message>
    <message>
      <source>foothill</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>foreign</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>forgive</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>form</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>formal continuous</source>
      <translation>davam şəkli (-maqda)</translation>
    </message>
    <message>
      <source>former</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>found</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>founding</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>frame</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>free</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>from the memory</source>
      <translation>tərcümə yaddaşından</translation>
    </message>
    <message>
      <source>front</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>frost</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>fund</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>future</source>
      <translation>qəti gələcək zaman</translation>
    </message>
    <message>
      <source>gain</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>game</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>gas cylinder</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>gather</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>gem</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>generation</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>genre</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>get along</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>get involved</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>get stuck</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>gland</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>go down</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>go numb</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>go up</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>goal</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>goods</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>grade</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>graduate</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>grater</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>greet</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>grief</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>grieving</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>grow</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>grumble</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>grumpy</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>guardian</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>guessed</source>
      <translation>təxmini</translation>
    </message>
    <message>
      <source>guide</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>habitual</source>
      <translation>qeyri-qəti gələcək zaman</translation>
    </message>
    <message>
      <source>hair</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>hall</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>handbook</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>handle</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>handover</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>hang out</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>happen</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>hard</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>hardly</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>hardship</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>harsh</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>hashish</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>have taken</source>
      <translation type="unfinished" />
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
      <translation type="unfinished" />
    </message>
    <message>
      <source>headgear</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>heading</source>
      <translation>başlıq</translation>
    </message>
    <message>
      <source>heal</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>hear</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>heavy</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>heed</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>height</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>herd</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>hidden</source>
      <translation>gizli</translation>
    </message>
    <message>
      <source>hide</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>high</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>history</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>hit</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>hive</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>hoe</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>hold</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>home</source>
      <translation>ev</translation>
    </message>
    <message>
      <source>homeland</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>hose</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>host</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>hot</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>housing estate</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>hurt</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>id card</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>identity</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>illegal</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>illness</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>impact</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>indifferent</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>infect</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>influx</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>ingredient</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>initiative</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>injection</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>injury</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>inn</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>insert</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>install</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>instil</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>instrument</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>insurance</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>intense</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>intensify</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>intensity</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>intent</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>interfere</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>interjection</source>
      <translation>nida</translation>
    </message>
    <message>
      <source>interval</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>intestine</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>intimidate</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>invent</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>issue</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>jam</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>january</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>jar</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>joint</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>joke</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>judgement</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>judiciary</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>jump</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>keep</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>khan</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>kidnap</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>kind</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>kitchen mortar</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>kite</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>knock</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>known</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>label</source>
      <translation>etiket</translation>
    </message>
    <message>
      <source>ladle</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>lamp</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>land</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>land measure</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>landing</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>lantern</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>lap</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>last</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>law</source>
      <translation>hüquq</translation>
    </message>
    <message>
      <source>lawsuit</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>lay down</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>layer</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>lead</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>leadership</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>lean</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>lean on</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>leave</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>letter</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>licence</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>lid</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>life</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>lift</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>lighthouse</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>like</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>limit</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>line</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>link</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>list item</source>
      <translation>siyahı bəndi</translation>
    </message>
    <message>
      <source>listing</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>live</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>livestock</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>living room</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>loaf</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>locked</source>
      <translation>kilidli</translation>
    </message>
    <message>
      <source>log</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>look</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>look after</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>lose</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>lose weight</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>loud</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>love</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>low</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>lower</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>luck</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>lute</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>machine</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>magnitude</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>maintenance</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>make do</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>management</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>mandate</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>mantle</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>mark</source>
      <translation type="unfinished" />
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
      <translation type="unfinished" />
    </message>
    <message>
      <source>markup that is not understood</source>
      <translation>anlaşılmayan nişanlama</translation>
    </message>
    <message>
      <source>means</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>measure</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>medal</source>
      <translation type="unfinished" />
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
      <translation type="unfinished" />
    </message>
    <message>
      <source>melody</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>member of parliament</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>membrane</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>metal</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>military</source>
      <translation>hərbi iş</translation>
    </message>
    <message>
      <source>military unit</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>mince</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>mine</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>miss</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>mix</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>mockery</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>moon</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>more</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>mortar</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>mortar gun</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>moth</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>mouth</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>movement</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>multiplication</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>multiply</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>mushroom</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>music</source>
      <translation>musiqi</translation>
    </message>
    <message>
      <source>mystery</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>naive</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>naivety</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>name</source>
      <translation>xüsusi isim</translation>
    </message>
    <message>
      <source>nap</source>
      <translation type="unfinished" />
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
      <translation type="unfinished" />
    </message>
    <message>
      <source>net</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>net amount</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>network</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>next</source>
      <translation type="unfinished" />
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
      <translation type="unfinished" />
    </message>
    <message>
      <source>note</source>
      <translation>qeyd</translation>
    </message>
    <message>
      <source>notice</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>noun</source>
      <translation>isim</translation>
    </message>
    <message>
      <source>nucleus</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>number</source>
      <translation>say</translation>
    </message>
    <message>
      <source>number plate</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>numbered</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>nut</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>oar</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>object</source>
      <translation>təsirlik hal</translation>
    </message>
    <message>
      <source>obstacle</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>october</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>offend</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>office</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>old</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>open</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>operate</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>opinion</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>opposite</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>order</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>ordinal</source>
      <translation>sıra sayı</translation>
    </message>
    <message>
      <source>ore</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>organise</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>organization</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>oven</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>overalls</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>overturn</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>page margin</source>
      <translation>səhifə kənarı</translation>
    </message>
    <message>
      <source>paid</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>pain</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>painting</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>pair</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>palm and fingers</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>parlour</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>part</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>part of the text is not translated yet; export when it is done</source>
      <translation>mətnin bir hissəsi hələ tərcümə edilməyib; bitəndə ixrac edin</translation>
    </message>
    <message>
      <source>party</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>pass</source>
      <translation type="unfinished" />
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
      <translation type="unfinished" />
    </message>
    <message>
      <source>peak</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>peel</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>perfect</source>
      <translation>nəqli keçmiş zaman (-ıb)</translation>
    </message>
    <message>
      <source>period</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>permission</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>personal</source>
      <translation>şəxs</translation>
    </message>
    <message>
      <source>phone</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>photograph</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>pick up</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>picture</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>piece</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>pill</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>pitch</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>pity</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>plane</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>plant</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>planting</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>play</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>plug</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>plural</source>
      <translation>cəm</translation>
    </message>
    <message>
      <source>point</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>pointing</source>
      <translation>işarə</translation>
    </message>
    <message>
      <source>police</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>political</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>politics</source>
      <translation>siyasət</translation>
    </message>
    <message>
      <source>poppy</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>portray</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>positive</source>
      <translation>təsdiq</translation>
    </message>
    <message>
      <source>post</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>postposition</source>
      <translation>qoşma</translation>
    </message>
    <message>
      <source>practice</source>
      <translation type="unfinished" />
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
      <translation type="unfinished" />
    </message>
    <message>
      <source>president</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>press</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>pressure</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>presumed past</source>
      <translation>ehtimal bildirən keçmiş zaman</translation>
    </message>
    <message>
      <source>print</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>prison</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>private</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>privatise</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>prize</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>process</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>processing</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>procession</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>product</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>production</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>prolong</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>promise</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>pronoun</source>
      <translation>əvəzlik</translation>
    </message>
    <message>
      <source>propeller</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>property</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>protest</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>provision</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>publication</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>publish</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>pull</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>punctuation</source>
      <translation>durğu işarəsi</translation>
    </message>
    <message>
      <source>punishment</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>pure</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>purity</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>pursue</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>quantity</source>
      <translation>qeyri-müəyyən</translation>
    </message>
    <message>
      <source>quatrain</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>question</source>
      <translation>sual ədatı</translation>
    </message>
    <message>
      <source>queue</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>quit</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>raid</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>raise</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>ram</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>range</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>rape</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>rate</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>ratio</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>read</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>receipt</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>receiver</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>recipe</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>reconnaissance</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>record</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>recording</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>reed</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>reflexive</source>
      <translation>qayıdış növ</translation>
    </message>
    <message>
      <source>regime</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>regiment</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>register</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>registration</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>regulate</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>relations</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>relay</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>release</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>religion</source>
      <translation>din</translation>
    </message>
    <message>
      <source>remote</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>remove</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>render</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>rent</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>repair shop</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>repaired from a {percent}% match</source>
      <translation>{percent}% uyğunluqdan düzəldilib</translation>
    </message>
    <message>
      <source>repel</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>reply</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>reported past</source>
      <translation>nəqli keçmiş zaman</translation>
    </message>
    <message>
      <source>representation</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>reside</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>resource</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>respect</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>return</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>reward</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>rice</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>right</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>ring</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>rink</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>rise</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>riverbed</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>rob</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>role</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>roll out</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>rookie</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>round</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>row</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>rubber</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>rule</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>rule out</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>ruler</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>runway</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>rust</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>sacrifice</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>safe</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>safety</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>sake</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>sale</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>sample</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>satellite</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>save</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>saved</source>
      <translation>yadda saxlanılıb</translation>
    </message>
    <message>
      <source>savings</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>scale</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>scan</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>scanner</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>scatter</source>
      <translation type="unfinished" />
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
      <translation type="unfinished" />
    </message>
    <message>
      <source>scratch</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>screen</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>script</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>search</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>search a place</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>season</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>seat</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>secret</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>section</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>seed</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>seizure</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>semester</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>send</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>separate</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>server</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>service</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>set</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>set fire</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>set up</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>setting</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>settle</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>sew</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>sewing</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>shaving</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>she or it</source>
      <translation>o</translation>
    </message>
    <message>
      <source>sheep</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>shelter</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>shoot</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>shore</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>shovel</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>show</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>shrewd</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>shuttle</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>sift</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>sifted</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>sight</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>sign</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>sing</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>sit</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>situation</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>size</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>skewer</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>skin</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>skin bag</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>skip</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>skirt</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>slab</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>sleeve</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>slow</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>small change</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>smoke</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>snap</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>so many each</source>
      <translation>bölgü sayı</translation>
    </message>
    <message>
      <source>soil</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>sole</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>solid</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>solve</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>song</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>source</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>sowing</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>space</source>
      <translation>kosmos</translation>
    </message>
    <message>
      <source>special</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>speech</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>speed</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>spend</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>spicy</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>spoil</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>sport</source>
      <translation>idman</translation>
    </message>
    <message>
      <source>spouse</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>spray</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>spread</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>square</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>staff</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>stamp</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>stand</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>stanza</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>state</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>stated as fact</source>
      <translation>xəbərlik şəkilçisi</translation>
    </message>
    <message>
      <source>statement</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>steal</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>still</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>still checking…</source>
      <translation>yoxlama davam edir…</translation>
    </message>
    <message>
      <source>stimulate</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>sting</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>stop</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>stove</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>straight</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>strait</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>stream</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>strict</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>structure</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>study</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>subsist</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>substance</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>subtle</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>subtraction</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>suffer</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>suffix</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>sugar</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>suitable</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>summit</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>sunday</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>supply</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>supporter</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>suppress</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>surroundings</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>swab</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>sweet</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>switch off</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>switch on</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>symbol</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>symptom</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>system</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>table</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>tail</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>take</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>take medicine</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>take out</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>take part</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>talks</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>tall</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>tank</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>teacher</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>team</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>tear</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>tease</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>temper</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>tension</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>term</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>territory</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>testimony</source>
      <translation type="unfinished" />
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
      <translation type="unfinished" />
    </message>
    <message>
      <source>thesis</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>they</source>
      <translation>III şəxs cəm</translation>
    </message>
    <message>
      <source>thick</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>thin</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>thinness</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>this sentence was translated with other lexicons or settings; translate it again</source>
      <translation>bu cümlə başqa lüğətlərlə və ya parametrlərlə tərcümə edilib; yenidən tərcümə edin</translation>
    </message>
    <message>
      <source>threshold</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>throat</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>throw</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>tidy</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>tie</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>tile</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>till</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>time</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>times</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>title</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>tone</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>tonne</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>topic</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>tornado</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>torpedo</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>total</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>touch</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>tour</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>track</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>trade</source>
      <translation>ticarət</translation>
    </message>
    <message>
      <source>training</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>trample</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>transfer</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>translate</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>transplant</source>
      <translation type="unfinished" />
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
      <translation type="unfinished" />
    </message>
    <message>
      <source>tree</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>trial</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>tribe</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>trick</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>trip</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>trunk</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>try</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>tube</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>turn</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>turn on</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>turn out</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>turning</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>tv channel</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>tv series</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>tyre</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>undergo</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>underpants</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>undo</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>unfamiliar</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>union</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>unit</source>
      <translation type="unfinished" />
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
      <translation type="unfinished" />
    </message>
    <message>
      <source>untie</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>until</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>unwell</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>use</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>used by a formula</source>
      <translation>düsturda işlədilir</translation>
    </message>
    <message>
      <source>vaccinate</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>valid</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>vehicle</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>verb</source>
      <translation>feil</translation>
    </message>
    <message>
      <source>verdict</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>vest</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>victim</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>vile</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>vineyard</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>violate</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>violence</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>voltage</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>volume</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>ward</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>warehouse</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>watch</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>watching</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>we</source>
      <translation>I şəxs cəm</translation>
    </message>
    <message>
      <source>weak</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>weaken</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>weakness</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>website</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>welding</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>wet</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>win</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>wipe</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>withdraw</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>wolf</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>wonder</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>word</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>work</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>worm</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>worry</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>writing</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>yawn</source>
      <translation type="unfinished" />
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
      <translation type="unfinished" />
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