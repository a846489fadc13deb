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
      <source>&amp;Export…</source>
      <translation>İx&amp;rac et…</translation>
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
      <source>&amp;Paste it all into this paragraph</source>
      <translation>&amp;Hamısını bu abzasa yapışdır</translation>
    </message>
    <message>
      <source>&amp;Remove</source>
      <translation>&amp;Sil</translation>
    </message>
    <message>
      <source>&amp;Restore</source>
      <translation>&amp;Bərpa et</translation>
    </message>
    <message>
      <source>&amp;Save</source>
      <translation>&amp;Yadda saxla</translation>
    </message>
    <message>
      <source>&amp;Show again</source>
      <translation>&amp;Yenidən göstər</translation>
    </message>
    <message>
      <source>&amp;Switch the source language</source>
      <translation>&amp;Mənbə dilini dəyiş</translation>
    </message>
    <message>
      <source>&amp;Translate</source>
      <translation>&amp;Tərcümə</translation>
    </message>
    <message>
      <source>&amp;View</source>
      <translation>&amp;Görünüş</translation>
    </message>
    <message>
      <source>About Tilmach</source>
      <translation>Tilmach haqqında</translation>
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
      <source>Beside</source>
      <translation>Qonşu sözlər</translation>
    </message>
    <message>
      <source>C&amp;hange…</source>
      <translation>&amp;Dəyiş…</translation>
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
      <source>Confirm the sentence and go on</source>
      <translation>Cümləni təsdiqlə və davam et</translation>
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
      <source>Documents</source>
      <translation>Sənədlər</translation>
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
      <source>Find…</source>
      <translation>Tap…</translation>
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
      <source>Grammar rule</source>
      <translation>Qrammatika qaydası</translation>
    </message>
    <message>
      <source>Hi&amp;de</source>
      <translation>&amp;Gizlət</translation>
    </message>
    <message>
      <source>I</source>
      <translation>I şəxs tək</translation>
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
      <source>Larger text</source>
      <translation>Şrifti böyüt</translation>
    </message>
    <message>
      <source>Latin</source>
      <translation>Latın</translation>
    </message>
    <message>
      <source>Learned picks and memory…</source>
      <translation>Öyrənilmiş seçimlər və yaddaş…</translation>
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
      <source>New</source>
      <translation>Yeni</translation>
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
      <source>Normal text size</source>
      <translation>Normal şrift ölçüsü</translation>
    </message>
    <message>
      <source>Not found</source>
      <translation>Tapılmadı</translation>
    </message>
    <message>
      <source>Nothing was changed: the new text's paragraphs ({given}) do not match this file's ({wanted}).</source>
      <translation>Heç nə dəyişmədi: yeni mətnin abzasları ({given}) fayldakılarla ({wanted}) uyğun gəlmir.</translation>
    </message>
    <message>
      <source>Open</source>
      <translation>Aç</translation>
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
      <source>Part of speech</source>
      <translation>Nitq hissəsi</translation>
    </message>
    <message>
      <source>Pick a translation</source>
      <translation>Tərcümə seç</translation>
    </message>
    <message>
      <source>Picks</source>
      <translation>Seçimlər</translation>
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
      <source>Progress of the translation</source>
      <translation>Tərcümənin gedişi</translation>
    </message>
    <message>
      <source>Put the cursor on a word to see why it was translated so.</source>
      <translation>Niyə belə tərcümə olunduğunu görmək üçün kursoru sözün üzərinə qoyun.</translation>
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
      <source>Recent files</source>
      <translation>Son fayllar</translation>
    </message>
    <message>
      <source>Redo</source>
      <translation>Təkrar et</translation>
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
      <source>Sentence {number} of {total}</source>
      <translation>Cümlə {number} / {total}</translation>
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
      <source>Show analyses as tags</source>
      <translation>Təhlilləri etiket şəklində göstər</translation>
    </message>
    <message>
      <source>Show this word's translations</source>
      <translation>Bu sözün tərcümələrini göstər</translation>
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
      <source>Stop</source>
      <translation>Dayandır</translation>
    </message>
    <message>
      <source>Subject of the text</source>
      <translation>Mətnin mövzusu</translation>
    </message>
    <message>
      <source>Swap the languages</source>
      <translation>Dillərin yerini dəyiş</translation>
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
      <source>Target language</source>
      <translation>Hədəf dili</translation>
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
      <source>The first difference is near: {text}</source>
      <translation>İlk fərq bunun yaxınlığındadır: {text}</translation>
    </message>
    <message>
      <source>The interface language changes when you next start Tilmach.</source>
      <translation>İnterfeys dili Tilmach yenidən açılanda dəyişəcək.</translation>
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
      <source>The translation appears here, and you can edit it</source>
      <translation>Tərcümə burada görünür; onu redaktə edə bilərsiniz</translation>
    </message>
    <message>
      <source>The translation was copied.</source>
      <translation>Tərcümə kopyalandı.</translation>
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
      <source>Translate afresh</source>
      <translation>Yenidən tərcümə et</translation>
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
      <source>Undo</source>
      <translation>Geri al</translation>
    </message>
    <message>
      <source>Untitled</source>
      <translation>Adsız</translation>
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
      <source>Word</source>
      <translation>Söz</translation>
    </message>
    <message>
      <source>Word in your dictionary</source>
      <translation>Lüğətinizdəki söz</translation>
    </message>
    <message>
      <source>Words called right</source>
      <translation>Düzgün sayılan sözlər</translation>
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
      <source>Write the source in Cyrillic letters</source>
      <translation>Mənbə mətnini kiril hərfləri ilə yaz</translation>
    </message>
    <message>
      <source>Write the source in Latin letters</source>
      <translation>Mənbə mətnini latın hərfləri ilə yaz</translation>
    </message>
    <message>
      <source>You picked this before</source>
      <translation>Bunu əvvəllər seçmisiniz</translation>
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
      <source>adjective</source>
      <translation>sifət</translation>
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
      <source>all together</source>
      <translation>topluluq sayı</translation>
    </message>
    <message>
      <source>animals</source>
      <translation>heyvanlar</translation>
    </message>
    <message>
      <source>art</source>
      <translation>incəsənət</translation>
    </message>
    <message>
      <source>bare</source>
      <translation>adlıq hal</translation>
    </message>
    <message>
      <source>body</source>
      <translation>bədən</translation>
    </message>
    <message>
      <source>cardinal</source>
      <translation>miqdar sayı</translation>
    </message>
    <message>
      <source>command</source>
      <translation>əmr şəkli</translation>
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
      <translation>cinayət</translation>
    </message>
    <message>
      <source>decimal</source>
      <translation>onluq kəsr</translation>
    </message>
    <message>
      <source>determiner</source>
      <translation>təyinedici söz</translation>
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
      <source>family</source>
      <translation>ailə</translation>
    </message>
    <message>
      <source>farming</source>
      <translation>kənd təsərrüfatı</translation>
    </message>
    <message>
      <source>food</source>
      <translation>qida</translation>
    </message>
    <message>
      <source>formal continuous</source>
      <translation>davam şəkli (-maqda)</translation>
    </message>
    <message>
      <source>from the memory</source>
      <translation>tərcümə yaddaşından</translation>
    </message>
    <message>
      <source>future</source>
      <translation>qəti gələcək zaman</translation>
    </message>
    <message>
      <source>guessed</source>
      <translation>təxmini</translation>
    </message>
    <message>
      <source>habitual</source>
      <translation>qeyri-qəti gələcək zaman</translation>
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
      <translation>hüquq</translation>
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
      <source>military</source>
      <translation>hərbi iş</translation>
    </message>
    <message>
      <source>music</source>
      <translation>musiqi</translation>
    </message>
    <message>
      <source>name</source>
      <translation>xüsusi isim</translation>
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
      <source>no dictionary entry</source>
      <translation>lüğətdə yoxdur</translation>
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
      <source>noun</source>
      <translation>isim</translation>
    </message>
    <message>
      <source>number</source>
      <translation>say</translation>
    </message>
    <message>
      <source>object</source>
      <translation>təsirlik hal</translation>
    </message>
    <message>
      <source>ordinal</source>
      <translation>sıra sayı</translation>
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
      <source>perfect</source>
      <translation>nəqli keçmiş zaman (-ıb)</translation>
    </message>
    <message>
      <source>personal</source>
      <translation>şəxs</translation>
    </message>
    <message>
      <source>plural</source>
      <translation>cəm</translation>
    </message>
    <message>
      <source>pointing</source>
      <translation>işarə</translation>
    </message>
    <message>
      <source>politics</source>
      <translation>siyasət</translation>
    </message>
    <message>
      <source>positive</source>
      <translation>təsdiq</translation>
    </message>
    <message>
      <source>postposition</source>
      <translation>qoşma</translation>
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
      <source>presumed past</source>
      <translation>ehtimal bildirən keçmiş zaman</translation>
    </message>
    <message>
      <source>pronoun</source>
      <translation>əvəzlik</translation>
    </message>
    <message>
      <source>punctuation</source>
      <translation>durğu işarəsi</translation>
    </message>
    <message>
      <source>quantity</source>
      <translation>qeyri-müəyyən</translation>
    </message>
    <message>
      <source>question</source>
      <translation>sual ədatı</translation>
    </message>
    <message>
      <source>reflexive</source>
      <translation>qayıdış növ</translation>
    </message>
    <message>
      <source>religion</source>
      <translation>din</translation>
    </message>
    <message>
      <source>reported past</source>
      <translation>nəqli keçmiş zaman</translation>
    </message>
    <message>
      <source>saved</source>
      <translation>yadda saxlanılıb</translation>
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
      <source>she or it</source>
      <translation>o</translation>
    </message>
    <message>
      <source>so many each</source>
      <translation>bölgü sayı</translation>
    </message>
    <message>
      <source>space</source>
      <translation>kosmos</translation>
    </message>
    <message>
      <source>sport</source>
      <translation>idman</translation>
    </message>
    <message>
      <source>stated as fact</source>
      <translation>xəbərlik şəkilçisi</translation>
    </message>
    <message>
      <source>they</source>
      <translation>III şəxs cəm</translation>
    </message>
    <message>
      <source>trade</source>
      <translation>ticarət</translation>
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
      <source>verb</source>
      <translation>feil</translation>
    </message>
    <message>
      <source>we</source>
      <translation>I şəxs cəm</translation>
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
      <source>yours</source>
      <translation>sizin</translation>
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
      <source>{name} can be read in more than one way. Which looks right?</source>
      <translation>{name} bir neçə cür oxuna bilər. Hansı düzgün görünür?</translation>
    </message>
    <message>
      <source>{name} exists. Replace it?</source>
      <translation>{name} artıq mövcuddur. Əvəz edilsin?</translation>
    </message>
    <message>
      <source>{name} was changed by another window or program.</source>
      <translation>{name} başqa pəncərə və ya proqram tərəfindən dəyişdirilib.</translation>
    </message>
  </context>
</TS>