<?xml version='1.0' encoding='utf-8'?>
<TS version="2.1" language="tk">
  <context>
    <name>Tilmach</name>
    <message>
      <source>"-al"</source>
      <translation>gatnaşyk (-laýyn)</translation>
    </message>
    <message>
      <source>"-er"</source>
      <translation>ýerine ýetiriji (-çy)</translation>
    </message>
    <message>
      <source>"-ish"</source>
      <translation>meňzeşlik (-ymtyl)</translation>
    </message>
    <message>
      <source>"-ly"</source>
      <translation>“-ça”</translation>
    </message>
    <message>
      <source>"-ness"</source>
      <translation>abstrakt at (-lyk)</translation>
    </message>
    <message>
      <source>"acquire"</source>
      <translation>“-lan”</translation>
    </message>
    <message>
      <source>"almost"</source>
      <translation>“tas”</translation>
    </message>
    <message>
      <source>"as far as"</source>
      <translation>çäk (çenli)</translation>
    </message>
    <message>
      <source>"as if"</source>
      <translation>meňzetme (ýaly)</translation>
    </message>
    <message>
      <source>"as long as"</source>
      <translation>hal işlik (-dygyça)</translation>
    </message>
    <message>
      <source>"as soon as"</source>
      <translation>hal işlik (“badyna”)</translation>
    </message>
    <message>
      <source>"as"</source>
      <translation>“-ça”</translation>
    </message>
    <message>
      <source>"be left"</source>
      <translation>“edip galmak”</translation>
    </message>
    <message>
      <source>"become"</source>
      <translation>“-laş”</translation>
    </message>
    <message>
      <source>"by doing"</source>
      <translation>hal işlik (tär)</translation>
    </message>
    <message>
      <source>"can"</source>
      <translation>başarnyk</translation>
    </message>
    <message>
      <source>"doing"</source>
      <translation>işlik şekili (-ma / -a)</translation>
    </message>
    <message>
      <source>"each other"</source>
      <translation>şäriklik dereje</translation>
    </message>
    <message>
      <source>"ever since"</source>
      <translation>“öňden bäri”</translation>
    </message>
    <message>
      <source>"failure to"</source>
      <translation>“-mazlyk”</translation>
    </message>
    <message>
      <source>"fit for"</source>
      <translation>niýetlenme (-lyk)</translation>
    </message>
    <message>
      <source>"from"</source>
      <translation>çykyş düşüm</translation>
    </message>
    <message>
      <source>"having done"</source>
      <translation>hal işlik (-yp)</translation>
    </message>
    <message>
      <source>"having"</source>
      <translation>“-ly”</translation>
    </message>
    <message>
      <source>"if only"</source>
      <translation>şert şekili</translation>
    </message>
    <message>
      <source>"if"</source>
      <translation>şert</translation>
    </message>
    <message>
      <source>"in"</source>
      <translation>wagt-orun düşüm</translation>
    </message>
    <message>
      <source>"intends to"</source>
      <translation>hyýallanma şekili</translation>
    </message>
    <message>
      <source>"is to"</source>
      <translation>zerurlyk şekili</translation>
    </message>
    <message>
      <source>"its"</source>
      <translation>degişlilik (onuň)</translation>
    </message>
    <message>
      <source>"keep on"</source>
      <translation>dowamlylyk (-yber)</translation>
    </message>
    <message>
      <source>"let"</source>
      <translation>isleg şekili</translation>
    </message>
    <message>
      <source>"little"</source>
      <translation>kiçeltme</translation>
    </message>
    <message>
      <source>"make do"</source>
      <translation>ýükletme dereje</translation>
    </message>
    <message>
      <source>"more"</source>
      <translation>deňeşdirme derejesi</translation>
    </message>
    <message>
      <source>"must"</source>
      <translation>hökmanlyk şekili</translation>
    </message>
    <message>
      <source>"my"</source>
      <translation>degişlilik (meniň)</translation>
    </message>
    <message>
      <source>"of"</source>
      <translation>eýelik düşüm</translation>
    </message>
    <message>
      <source>"our"</source>
      <translation>degişlilik (biziň)</translation>
    </message>
    <message>
      <source>"quickly"</source>
      <translation>tizlik</translation>
    </message>
    <message>
      <source>"set about"</source>
      <translation>“edip başlamak”</translation>
    </message>
    <message>
      <source>"since"</source>
      <translation>hal işlik (-aly)</translation>
    </message>
    <message>
      <source>"that must be done"</source>
      <translation>ortak işlik (-maly)</translation>
    </message>
    <message>
      <source>"that was done"</source>
      <translation>ortak işlik (-an)</translation>
    </message>
    <message>
      <source>"that will be done"</source>
      <translation>ortak işlik (-jak)</translation>
    </message>
    <message>
      <source>"the act of"</source>
      <translation>iş ady (hereket)</translation>
    </message>
    <message>
      <source>"the one"</source>
      <translation>“-ky”</translation>
    </message>
    <message>
      <source>"their"</source>
      <translation>degişlilik (olaryň)</translation>
    </message>
    <message>
      <source>"to do"</source>
      <translation>iş ady (-mak)</translation>
    </message>
    <message>
      <source>"to the utmost"</source>
      <translation>hal işlik (“soňuna çenli”)</translation>
    </message>
    <message>
      <source>"to"</source>
      <translation>ýöneliş düşüm</translation>
    </message>
    <message>
      <source>"too"</source>
      <translation>“hem”</translation>
    </message>
    <message>
      <source>"until"</source>
      <translation>hal işlik (-ýança)</translation>
    </message>
    <message>
      <source>"way of doing"</source>
      <translation>iş ady (-yş)</translation>
    </message>
    <message>
      <source>"when"</source>
      <translation>hal işlik (-anda)</translation>
    </message>
    <message>
      <source>"while"</source>
      <translation>hal işlik (-ka)</translation>
    </message>
    <message>
      <source>"who does"</source>
      <translation>ortak işlik (-ýan)</translation>
    </message>
    <message>
      <source>"wish to do"</source>
      <translation>isleg (-asy)</translation>
    </message>
    <message>
      <source>"with"</source>
      <translation>“bilen”</translation>
    </message>
    <message>
      <source>"without doing"</source>
      <translation>hal işlik (-man)</translation>
    </message>
    <message>
      <source>"without"</source>
      <translation>“-syz”</translation>
    </message>
    <message>
      <source>"your"</source>
      <translation>degişlilik (seniň)</translation>
    </message>
    <message>
      <source>"your" (many)</source>
      <translation>degişlilik (siziň)</translation>
    </message>
    <message>
      <source>&amp;Add to my words…</source>
      <translation>Sözlerime &amp;goş…</translation>
    </message>
    <message>
      <source>&amp;Add…</source>
      <translation>&amp;Goş…</translation>
    </message>
    <message>
      <source>&amp;Discard</source>
      <translation>Üýtgeşmeleri &amp;taşla</translation>
    </message>
    <message>
      <source>&amp;Edit</source>
      <translation>Dü&amp;zediş</translation>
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
      <translation>&amp;Faýl</translation>
    </message>
    <message>
      <source>&amp;Forget</source>
      <translation>&amp;Unut</translation>
    </message>
    <message>
      <source>&amp;Help</source>
      <translation>&amp;Kömek</translation>
    </message>
    <message>
      <source>&amp;Ignore</source>
      <translation>Ü&amp;ns berme</translation>
    </message>
    <message>
      <source>&amp;Import TMX…</source>
      <translation>TMX i&amp;mport et…</translation>
    </message>
    <message>
      <source>&amp;Import…</source>
      <translation>I&amp;mport et…</translation>
    </message>
    <message>
      <source>&amp;Keep both</source>
      <translation>I&amp;kisini hem sakla</translation>
    </message>
    <message>
      <source>&amp;Paste it all into this paragraph</source>
      <translation>&amp;Hemmesini şu abzasa goý</translation>
    </message>
    <message>
      <source>&amp;Remove</source>
      <translation>&amp;Aýyr</translation>
    </message>
    <message>
      <source>&amp;Restore</source>
      <translation>&amp;Dikelt</translation>
    </message>
    <message>
      <source>&amp;Save</source>
      <translation>Ýatda &amp;sakla</translation>
    </message>
    <message>
      <source>&amp;Show again</source>
      <translation>Ýene gö&amp;rkez</translation>
    </message>
    <message>
      <source>&amp;Switch the source language</source>
      <translation>Çeşme &amp;dilini üýtget</translation>
    </message>
    <message>
      <source>&amp;Translate</source>
      <translation>&amp;Terjime</translation>
    </message>
    <message>
      <source>&amp;View</source>
      <translation>Gö&amp;rnüş</translation>
    </message>
    <message>
      <source>About Tilmach</source>
      <translation>Tilmach barada</translation>
    </message>
    <message>
      <source>Add this word to the dictionary…</source>
      <translation>Bu sözi sözlüge goş…</translation>
    </message>
    <message>
      <source>All files</source>
      <translation>Ähli faýllar</translation>
    </message>
    <message>
      <source>An offline translator between Turkic languages. Its dictionaries are model-labelled.</source>
      <translation>Türki dilleriň arasynda internetsiz işleýän terjime programmasy. Sözlükleri emeli aň modeli arkaly belgilendi.</translation>
    </message>
    <message>
      <source>Analysis of {word}</source>
      <translation>{word} sözüniň derňewi</translation>
    </message>
    <message>
      <source>Another program has locked your personal data, so your last changes are not in it yet.</source>
      <translation>Şahsy maglumatlaryňyzy başga programma gulplandygy üçin soňky üýtgetmeleriňiz heniz olara ýazylmady.</translation>
    </message>
    <message>
      <source>Another program has locked your personal data. Your changes go in when it is free.</source>
      <translation>Şahsy maglumatlaryňyzy başga programma gulplady. Gulp açylanda üýtgetmeleriňiz ýazylar.</translation>
    </message>
    <message>
      <source>Any subject</source>
      <translation>Islendik tema</translation>
    </message>
    <message>
      <source>As the system</source>
      <translation>Ulgamdaky ýaly</translation>
    </message>
    <message>
      <source>Azerbaijani</source>
      <translation>Azerbaýjan dili</translation>
    </message>
    <message>
      <source>Beside</source>
      <translation>Goňşy sözler</translation>
    </message>
    <message>
      <source>C&amp;hange…</source>
      <translation>Üý&amp;tget…</translation>
    </message>
    <message>
      <source>Cancel</source>
      <translation>Ýatyr</translation>
    </message>
    <message>
      <source>Carried over by its sounds</source>
      <translation>Ses laýyklyklaryna görä geçirildi</translation>
    </message>
    <message>
      <source>Change the letter before the cursor</source>
      <translation>Kursoryň öňündäki harpy üýtget</translation>
    </message>
    <message>
      <source>Chosen by its neighbours</source>
      <translation>Goňşy sözlere görä saýlandy</translation>
    </message>
    <message>
      <source>Chosen by the subject</source>
      <translation>Tema görä saýlandy</translation>
    </message>
    <message>
      <source>Close</source>
      <translation>Ýap</translation>
    </message>
    <message>
      <source>Command</source>
      <translation>Buýruk</translation>
    </message>
    <message>
      <source>Confirm the sentence and go on</source>
      <translation>Sözlemi tassykla we dowam et</translation>
    </message>
    <message>
      <source>Copy</source>
      <translation>Göçür</translation>
    </message>
    <message>
      <source>Copy the translation</source>
      <translation>Terjimäni göçür</translation>
    </message>
    <message>
      <source>Correct the next misspelling</source>
      <translation>Indiki ýazuw ýalňyşyny düzet</translation>
    </message>
    <message>
      <source>Crimean Tatar</source>
      <translation>Krym tatar dili</translation>
    </message>
    <message>
      <source>Cyrillic</source>
      <translation>Kiril</translation>
    </message>
    <message>
      <source>Dark</source>
      <translation>Goýy</translation>
    </message>
    <message>
      <source>Details</source>
      <translation>Jikme-jiklikler</translation>
    </message>
    <message>
      <source>Dictionary</source>
      <translation>Sözlük</translation>
    </message>
    <message>
      <source>Dictionary…</source>
      <translation>Sözlük…</translation>
    </message>
    <message>
      <source>Did you mean {word}?</source>
      <translation>Belki, {word}?</translation>
    </message>
    <message>
      <source>Documents</source>
      <translation>Resminamalar</translation>
    </message>
    <message>
      <source>Encoding</source>
      <translation>Kodlama</translation>
    </message>
    <message>
      <source>Entries</source>
      <translation>Sözlük ýazgylary</translation>
    </message>
    <message>
      <source>Entry</source>
      <translation>Ýazgy</translation>
    </message>
    <message>
      <source>Every sentence is confirmed.</source>
      <translation>Ähli sözlemler tassyklandy.</translation>
    </message>
    <message>
      <source>Export the translation…</source>
      <translation>Terjimäni eksport et…</translation>
    </message>
    <message>
      <source>Exported to {name}</source>
      <translation>{name} faýlyna eksport edildi</translation>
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
      <translation>Indikini tap</translation>
    </message>
    <message>
      <source>Find previous</source>
      <translation>Öňküsini tap</translation>
    </message>
    <message>
      <source>Find…</source>
      <translation>Tap…</translation>
    </message>
    <message>
      <source>Go on</source>
      <translation>Dowam et</translation>
    </message>
    <message>
      <source>Go to the other pane</source>
      <translation>Beýleki panele geç</translation>
    </message>
    <message>
      <source>Grammar rule</source>
      <translation>Grammatika kadasy</translation>
    </message>
    <message>
      <source>Hi&amp;de</source>
      <translation>Gi&amp;zle</translation>
    </message>
    <message>
      <source>I</source>
      <translation>I ýöňkeme birlik</translation>
    </message>
    <message>
      <source>Insert this letter; with Shift, its capital. F4 changes the letter before the cursor.</source>
      <translation>Şu harpy goýýar; Shift bilen baş harpy goýýar. F4 kursoryň öňündäki harpy üýtgedýär.</translation>
    </message>
    <message>
      <source>Insert {letter}</source>
      <translation>{letter} harpyny goý</translation>
    </message>
    <message>
      <source>Interface language</source>
      <translation>Interfeýsiň dili</translation>
    </message>
    <message>
      <source>Keep as written</source>
      <translation>Ýazylyşy ýaly goý</translation>
    </message>
    <message>
      <source>Keep as written throughout</source>
      <translation>Ähli ýerde ýazylyşy ýaly goý</translation>
    </message>
    <message>
      <source>Keep {word} as written</source>
      <translation>{word} ýazylyşy ýaly galsyn</translation>
    </message>
    <message>
      <source>Keyboard shortcuts</source>
      <translation>Klawiatura gysga ýollary</translation>
    </message>
    <message>
      <source>Keys</source>
      <translation>Düwmeler</translation>
    </message>
    <message>
      <source>Larger text</source>
      <translation>Şrifti ulalt</translation>
    </message>
    <message>
      <source>Latin</source>
      <translation>Latyn</translation>
    </message>
    <message>
      <source>Learned picks and memory…</source>
      <translation>Öwrenilen saýlawlar we terjime ýady…</translation>
    </message>
    <message>
      <source>Licences</source>
      <translation>Ygtyýarnamalar</translation>
    </message>
    <message>
      <source>Light</source>
      <translation>Açyk</translation>
    </message>
    <message>
      <source>Loading the languages…</source>
      <translation>Diller ýüklenýär…</translation>
    </message>
    <message>
      <source>Match case</source>
      <translation>Baş/setir harpy tapawutlandyr</translation>
    </message>
    <message>
      <source>Memory</source>
      <translation>Terjime ýady</translation>
    </message>
    <message>
      <source>Morphemes</source>
      <translation>Kök we goşulmalar</translation>
    </message>
    <message>
      <source>New</source>
      <translation>Täze</translation>
    </message>
    <message>
      <source>Next</source>
      <translation>Indiki</translation>
    </message>
    <message>
      <source>Next doubtful word</source>
      <translation>Indiki şübheli söz</translation>
    </message>
    <message>
      <source>Next sentence</source>
      <translation>Indiki sözlem</translation>
    </message>
    <message>
      <source>No known root fits this word. Check its spelling, or add it with F2.</source>
      <translation>Belli kökleriň hiç biri bu söze gabat gelmeýär. Ýazylyşyny barlaň ýa-da F2 bilen goşuň.</translation>
    </message>
    <message>
      <source>No other word needs checking.</source>
      <translation>Barlamaly başga söz ýok.</translation>
    </message>
    <message>
      <source>Normal text size</source>
      <translation>Şriftiň adaty ölçegi</translation>
    </message>
    <message>
      <source>Not found</source>
      <translation>Tapylmady</translation>
    </message>
    <message>
      <source>Nothing was changed: the new text's paragraphs ({given}) do not match this file's ({wanted}).</source>
      <translation>Hiç zat üýtgemedi: täze tekstiň abzaslary ({given}) faýldakylara ({wanted}) gabat gelmeýär.</translation>
    </message>
    <message>
      <source>Open</source>
      <translation>Aç</translation>
    </message>
    <message>
      <source>Open the &amp;other version</source>
      <translation>&amp;Beýleki nusgany aç</translation>
    </message>
    <message>
      <source>Open…</source>
      <translation>Aç…</translation>
    </message>
    <message>
      <source>Part of speech</source>
      <translation>Söz topary</translation>
    </message>
    <message>
      <source>Pick a translation</source>
      <translation>Terjime saýla</translation>
    </message>
    <message>
      <source>Picks</source>
      <translation>Saýlawlar</translation>
    </message>
    <message>
      <source>Preview</source>
      <translation>Deslapky görnüş</translation>
    </message>
    <message>
      <source>Previous doubtful word</source>
      <translation>Öňki şübheli söz</translation>
    </message>
    <message>
      <source>Previous sentence</source>
      <translation>Öňki sözlem</translation>
    </message>
    <message>
      <source>Progress of the translation</source>
      <translation>Terjimäniň barşy</translation>
    </message>
    <message>
      <source>Put the cursor on a word to see why it was translated so.</source>
      <translation>Näme üçin şeýle terjime edilendigini görmek üçin kursory sözüň üstünde goýuň.</translation>
    </message>
    <message>
      <source>Quit</source>
      <translation>Çyk</translation>
    </message>
    <message>
      <source>Read as</source>
      <translation>Şeýle okaldy</translation>
    </message>
    <message>
      <source>Recent files</source>
      <translation>Soňky faýllar</translation>
    </message>
    <message>
      <source>Redo</source>
      <translation>Gaýtala</translation>
    </message>
    <message>
      <source>Replace</source>
      <translation>Çalşyr</translation>
    </message>
    <message>
      <source>Replace &amp;all</source>
      <translation>Ä&amp;hlisini çalşyr</translation>
    </message>
    <message>
      <source>Replace with</source>
      <translation>Täze tekst</translation>
    </message>
    <message>
      <source>Replaced: {count}</source>
      <translation>Çalşyryldy: {count}</translation>
    </message>
    <message>
      <source>Replace…</source>
      <translation>Çalşyr…</translation>
    </message>
    <message>
      <source>Reset the sentence's translation</source>
      <translation>Sözlemiň terjimesini başky ýagdaýyna getir</translation>
    </message>
    <message>
      <source>Restore the source's missing accents</source>
      <translation>Çeşme tekstinde ýetmeýän harp belgilerini dikelt</translation>
    </message>
    <message>
      <source>Save</source>
      <translation>Ýatda sakla</translation>
    </message>
    <message>
      <source>Save as…</source>
      <translation>Başga at bilen sakla…</translation>
    </message>
    <message>
      <source>Save your work before leaving it?</source>
      <translation>Işiňiz ýapylmazdan öň ýatda saklansynmy?</translation>
    </message>
    <message>
      <source>Script of the translation</source>
      <translation>Terjimäniň elipbiýi</translation>
    </message>
    <message>
      <source>Search</source>
      <translation>Gözleg</translation>
    </message>
    <message>
      <source>Search in either language. With nothing here, your own words are listed.</source>
      <translation>Iki diliň islendiginde gözläň. Bu ýer boş bolsa, öz sözleriňiz görkezilýär.</translation>
    </message>
    <message>
      <source>Sense</source>
      <translation>Many</translation>
    </message>
    <message>
      <source>Sentence {number} of {total}</source>
      <translation>Sözlem {number} / {total}</translation>
    </message>
    <message>
      <source>Sentences changed: {count}</source>
      <translation>Üýtgedilen sözlemler: {count}</translation>
    </message>
    <message>
      <source>Sentences exported: {count}</source>
      <translation>Eksport edilen sözlemler: {count}</translation>
    </message>
    <message>
      <source>Sentences imported: {count}</source>
      <translation>Import edilen sözlemler: {count}</translation>
    </message>
    <message>
      <source>Sentences that you confirm are remembered, and like ones are shown here.</source>
      <translation>Tassyklan sözlemleriňiz ýatda saklanýar, meňzeşleri şu ýerde görkezilýär.</translation>
    </message>
    <message>
      <source>Show analyses as tags</source>
      <translation>Derňewleri bellik görnüşinde görkez</translation>
    </message>
    <message>
      <source>Show this word's translations</source>
      <translation>Bu sözüň terjimelerini görkez</translation>
    </message>
    <message>
      <source>Smaller text</source>
      <translation>Şrifti kiçelt</translation>
    </message>
    <message>
      <source>Something went wrong. Your work is still here. The details are in {path}.</source>
      <translation>Näsazlyk ýüze çykdy. Işiňiz ýitmedi. Jikme-jiklikler {path} faýlynda.</translation>
    </message>
    <message>
      <source>Source language</source>
      <translation>Çeşme dili</translation>
    </message>
    <message>
      <source>Source text</source>
      <translation>Çeşme teksti</translation>
    </message>
    <message>
      <source>Stop</source>
      <translation>Duruz</translation>
    </message>
    <message>
      <source>Subject of the text</source>
      <translation>Tekstiň temasy</translation>
    </message>
    <message>
      <source>Swap the languages</source>
      <translation>Dilleriň ornuny çalyş</translation>
    </message>
    <message>
      <source>T&amp;ools</source>
      <translation>&amp;Gurallar</translation>
    </message>
    <message>
      <source>Tables</source>
      <translation>Tablisalar</translation>
    </message>
    <message>
      <source>Target language</source>
      <translation>Terjime dili</translation>
    </message>
    <message>
      <source>The dictionary has this word, but this form of its translation could not be made.</source>
      <translation>Bu söz sözlükde bar, emma terjimesiniň bu şekilini ýasap bolmady.</translation>
    </message>
    <message>
      <source>The dictionary lacks this word, so its translation is a guess. F2 adds it.</source>
      <translation>Bu söz sözlükde ýok, şonuň üçin terjimesi çak edildi. F2 bilen goşup bilersiňiz.</translation>
    </message>
    <message>
      <source>The first difference is near: {text}</source>
      <translation>Ilkinji tapawut şunuň golaýynda: {text}</translation>
    </message>
    <message>
      <source>The interface language changes when you next start Tilmach.</source>
      <translation>Interfeýsiň dili Tilmach täzeden açylanda üýtgär.</translation>
    </message>
    <message>
      <source>The root, with no suffixes</source>
      <translation>Goşulmasyz kök</translation>
    </message>
    <message>
      <source>The source changed after you edited this: confirm it, or reset it with Ctrl+R</source>
      <translation>Düzedişiňizden soň çeşme üýtgedi: tassyklaň ýa-da Ctrl+R bilen başky ýagdaýyna getiriň</translation>
    </message>
    <message>
      <source>The translation appears here, and you can edit it</source>
      <translation>Terjime şu ýerde görünýär; ony düzedip bilersiňiz</translation>
    </message>
    <message>
      <source>The translation was copied.</source>
      <translation>Terjime göçürildi.</translation>
    </message>
    <message>
      <source>Theme</source>
      <translation>Bezeg</translation>
    </message>
    <message>
      <source>This file's paragraphs must stay as they are, so that it can be exported.</source>
      <translation>Faýly eksport edip bolar ýaly, onuň abzaslary bolşy ýaly galmaly.</translation>
    </message>
    <message>
      <source>This is the file that you are translating. Choose another name.</source>
      <translation>Bu siziň terjime edýän faýlyňyz. Başga at saýlaň.</translation>
    </message>
    <message>
      <source>This sentence could not be translated</source>
      <translation>Bu sözlemi terjime edip bolmady</translation>
    </message>
    <message>
      <source>This sentence is not translated yet.</source>
      <translation>Bu sözlem heniz terjime edilmedi.</translation>
    </message>
    <message>
      <source>This text looks like {language}.</source>
      <translation>Bu tekstiň dili {language} bolmaly.</translation>
    </message>
    <message>
      <source>This word's root is known, but has no dictionary entry. F2 adds one.</source>
      <translation>Bu sözüň köki belli, emma sözlükde ýok. F2 bilen goşup bilersiňiz.</translation>
    </message>
    <message>
      <source>Tilmach closed before this work was saved:</source>
      <translation>Tilmach şu iş ýatda saklanmanka ýapyldy:</translation>
    </message>
    <message>
      <source>Tilmach documents</source>
      <translation>Tilmach resminamalary</translation>
    </message>
    <message>
      <source>Times</source>
      <translation>Näçe gezek</translation>
    </message>
    <message>
      <source>To keep both, yours is saved as {name}.</source>
      <translation>Ikisini hem saklasaňyz, siziňki {name} ady bilen ýatda saklanar.</translation>
    </message>
    <message>
      <source>Translate afresh</source>
      <translation>Täzeden terjime et</translation>
    </message>
    <message>
      <source>Translating the rest of the text…</source>
      <translation>Tekstiň galan bölegi terjime edilýär…</translation>
    </message>
    <message>
      <source>Translating…</source>
      <translation>Terjime edilýär…</translation>
    </message>
    <message>
      <source>Translation</source>
      <translation>Terjime</translation>
    </message>
    <message>
      <source>Translation of {word}</source>
      <translation>{word} sözüniň terjimesi</translation>
    </message>
    <message>
      <source>Turkish</source>
      <translation>Türk dili</translation>
    </message>
    <message>
      <source>Turkmen</source>
      <translation>Türkmen dili</translation>
    </message>
    <message>
      <source>Type or paste text, or drop a file</source>
      <translation>Tekst ýazyň, goýuň ýa-da faýly şu ýere süýräň</translation>
    </message>
    <message>
      <source>Undo</source>
      <translation>Yza al</translation>
    </message>
    <message>
      <source>Untitled</source>
      <translation>Atsyz</translation>
    </message>
    <message>
      <source>Use</source>
      <translation>Ulan</translation>
    </message>
    <message>
      <source>Use the best match from the memory</source>
      <translation>Ýatdaky iň laýyk terjimäni ulan</translation>
    </message>
    <message>
      <source>Use this translation throughout</source>
      <translation>Bu terjimäni tutuş tekstde ulan</translation>
    </message>
    <message>
      <source>What Tilmach has learned</source>
      <translation>Tilmach nämeleri öwrendi</translation>
    </message>
    <message>
      <source>Which forms are right?</source>
      <translation>Haýsy şekiller dogry?</translation>
    </message>
    <message>
      <source>Whole words</source>
      <translation>Bitin sözler</translation>
    </message>
    <message>
      <source>Why</source>
      <translation>Näme üçin</translation>
    </message>
    <message>
      <source>Word</source>
      <translation>Söz</translation>
    </message>
    <message>
      <source>Word in your dictionary</source>
      <translation>Sözlügiňizdäki söz</translation>
    </message>
    <message>
      <source>Words called right</source>
      <translation>Dogry hasaplanan sözler</translation>
    </message>
    <message>
      <source>Words exported: {count}</source>
      <translation>Eksport edilen sözler: {count}</translation>
    </message>
    <message>
      <source>Words imported: {count}</source>
      <translation>Import edilen sözler: {count}</translation>
    </message>
    <message>
      <source>Words of the sentence</source>
      <translation>Sözlemiň sözleri</translation>
    </message>
    <message>
      <source>Write the source in Cyrillic letters</source>
      <translation>Çeşme tekstini kiril harplary bilen ýaz</translation>
    </message>
    <message>
      <source>Write the source in Latin letters</source>
      <translation>Çeşme tekstini latyn harplary bilen ýaz</translation>
    </message>
    <message>
      <source>You picked this before</source>
      <translation>Muny öň saýlapdyňyz</translation>
    </message>
    <message>
      <source>Your dictionary</source>
      <translation>Siziň sözlügiňiz</translation>
    </message>
    <message>
      <source>Your picks and edits belong to the present translation. Translate afresh? Undo brings them back.</source>
      <translation>Saýlawlaryňyz we düzedişleriňiz häzirki terjimä degişli. Täzeden terjime edilsinmi? “Yza al” buýrugy olary gaýtarýar.</translation>
    </message>
    <message>
      <source>Your translation was made for another source text:</source>
      <translation>Terjimäňiz başga çeşme tekst üçin edilipdi:</translation>
    </message>
    <message>
      <source>Your work is not being backed up: {cause}</source>
      <translation>Işiňiziň ätiýaçlyk nusgasy saklanmaýar: {cause}</translation>
    </message>
    <message>
      <source>adjective</source>
      <translation>sypat</translation>
    </message>
    <message>
      <source>adverb</source>
      <translation>hal</translation>
    </message>
    <message>
      <source>after "from"</source>
      <translation>çykyş düşümden soň</translation>
    </message>
    <message>
      <source>after "of"</source>
      <translation>eýelik düşümden soň</translation>
    </message>
    <message>
      <source>after "to"</source>
      <translation>ýöneliş düşümden soň</translation>
    </message>
    <message>
      <source>after "with"</source>
      <translation>“bilen” sözünden soň</translation>
    </message>
    <message>
      <source>after a bare noun</source>
      <translation>baş düşümden soň</translation>
    </message>
    <message>
      <source>after an object</source>
      <translation>ýeňiş düşümden soň</translation>
    </message>
    <message>
      <source>all together</source>
      <translation>toplum san</translation>
    </message>
    <message>
      <source>animals</source>
      <translation>haýwanlar</translation>
    </message>
    <message>
      <source>art</source>
      <translation>sungat</translation>
    </message>
    <message>
      <source>bare</source>
      <translation>baş düşüm</translation>
    </message>
    <message>
      <source>body</source>
      <translation>beden</translation>
    </message>
    <message>
      <source>cardinal</source>
      <translation>mukdar san</translation>
    </message>
    <message>
      <source>command</source>
      <translation>buýruk şekili</translation>
    </message>
    <message>
      <source>computing</source>
      <translation>informatika</translation>
    </message>
    <message>
      <source>conjunction</source>
      <translation>baglaýjy</translation>
    </message>
    <message>
      <source>crime</source>
      <translation>jenaýat</translation>
    </message>
    <message>
      <source>decimal</source>
      <translation>onluk drob</translation>
    </message>
    <message>
      <source>determiner</source>
      <translation>aýyklaýjy söz</translation>
    </message>
    <message>
      <source>echo word</source>
      <translation>tirkeş söz</translation>
    </message>
    <message>
      <source>economy</source>
      <translation>ykdysadyýet</translation>
    </message>
    <message>
      <source>family</source>
      <translation>maşgala</translation>
    </message>
    <message>
      <source>farming</source>
      <translation>oba hojalygy</translation>
    </message>
    <message>
      <source>food</source>
      <translation>iýmit</translation>
    </message>
    <message>
      <source>formal continuous</source>
      <translation>dowamly häzirki zaman</translation>
    </message>
    <message>
      <source>from the memory</source>
      <translation>terjime ýadyndan</translation>
    </message>
    <message>
      <source>future</source>
      <translation>mälim geljek zaman</translation>
    </message>
    <message>
      <source>guessed</source>
      <translation>çak edilen</translation>
    </message>
    <message>
      <source>habitual</source>
      <translation>nämälim geljek zaman</translation>
    </message>
    <message>
      <source>he</source>
      <translation>III ýöňkeme birlik</translation>
    </message>
    <message>
      <source>he/she/it</source>
      <translation>III ýöňkeme birlik</translation>
    </message>
    <message>
      <source>hidden</source>
      <translation>gizlenen</translation>
    </message>
    <message>
      <source>home</source>
      <translation>öý</translation>
    </message>
    <message>
      <source>interjection</source>
      <translation>ümlük</translation>
    </message>
    <message>
      <source>law</source>
      <translation>hukuk</translation>
    </message>
    <message>
      <source>media</source>
      <translation>metbugat</translation>
    </message>
    <message>
      <source>medicine</source>
      <translation>lukmançylyk</translation>
    </message>
    <message>
      <source>military</source>
      <translation>harby iş</translation>
    </message>
    <message>
      <source>music</source>
      <translation>saz</translation>
    </message>
    <message>
      <source>name</source>
      <translation>has at</translation>
    </message>
    <message>
      <source>nature</source>
      <translation>tebigat</translation>
    </message>
    <message>
      <source>negative</source>
      <translation>ýokluk</translation>
    </message>
    <message>
      <source>no dictionary entry</source>
      <translation>sözlükde ýok</translation>
    </message>
    <message>
      <source>no form</source>
      <translation>şekil ýasalmady</translation>
    </message>
    <message>
      <source>no owner</source>
      <translation>degişlilik goşulmasy ýok</translation>
    </message>
    <message>
      <source>no root</source>
      <translation>kök tapylmady</translation>
    </message>
    <message>
      <source>no suffix</source>
      <translation>goşulmasyz</translation>
    </message>
    <message>
      <source>not saved</source>
      <translation>ýatda saklanmady</translation>
    </message>
    <message>
      <source>noun</source>
      <translation>at</translation>
    </message>
    <message>
      <source>number</source>
      <translation>san</translation>
    </message>
    <message>
      <source>object</source>
      <translation>ýeňiş düşüm</translation>
    </message>
    <message>
      <source>ordinal</source>
      <translation>tertip san</translation>
    </message>
    <message>
      <source>passive</source>
      <translation>gaýdym dereje</translation>
    </message>
    <message>
      <source>past</source>
      <translation>anyk öten zaman</translation>
    </message>
    <message>
      <source>perfect</source>
      <translation>netijeli öten zaman</translation>
    </message>
    <message>
      <source>personal</source>
      <translation>at çalyşmasy</translation>
    </message>
    <message>
      <source>plural</source>
      <translation>köplük san</translation>
    </message>
    <message>
      <source>pointing</source>
      <translation>görkezme</translation>
    </message>
    <message>
      <source>politics</source>
      <translation>syýasat</translation>
    </message>
    <message>
      <source>positive</source>
      <translation>barlyk</translation>
    </message>
    <message>
      <source>postposition</source>
      <translation>sözsoňy kömekçi</translation>
    </message>
    <message>
      <source>present</source>
      <translation>häzirki zaman (habarlyk)</translation>
    </message>
    <message>
      <source>present continuous</source>
      <translation>häzirki zaman</translation>
    </message>
    <message>
      <source>presumed past</source>
      <translation>nämälim öten zaman</translation>
    </message>
    <message>
      <source>pronoun</source>
      <translation>çalyşma</translation>
    </message>
    <message>
      <source>punctuation</source>
      <translation>dyngy belgisi</translation>
    </message>
    <message>
      <source>quantity</source>
      <translation>nämälim</translation>
    </message>
    <message>
      <source>question</source>
      <translation>sorag ownuk bölegi</translation>
    </message>
    <message>
      <source>reflexive</source>
      <translation>özlük dereje</translation>
    </message>
    <message>
      <source>religion</source>
      <translation>din</translation>
    </message>
    <message>
      <source>reported past</source>
      <translation>daş öten zaman</translation>
    </message>
    <message>
      <source>saved</source>
      <translation>ýatda saklandy</translation>
    </message>
    <message>
      <source>school</source>
      <translation>mekdep</translation>
    </message>
    <message>
      <source>science</source>
      <translation>ylym</translation>
    </message>
    <message>
      <source>she or it</source>
      <translation>ol</translation>
    </message>
    <message>
      <source>so many each</source>
      <translation>paýlaýyş san</translation>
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
      <translation>habarlyk goşulmasy</translation>
    </message>
    <message>
      <source>they</source>
      <translation>III ýöňkeme köplük</translation>
    </message>
    <message>
      <source>trade</source>
      <translation>söwda</translation>
    </message>
    <message>
      <source>transport</source>
      <translation>ulag</translation>
    </message>
    <message>
      <source>travel</source>
      <translation>syýahat</translation>
    </message>
    <message>
      <source>verb</source>
      <translation>işlik</translation>
    </message>
    <message>
      <source>we</source>
      <translation>I ýöňkeme köplük</translation>
    </message>
    <message>
      <source>you (many)</source>
      <translation>II ýöňkeme köplük</translation>
    </message>
    <message>
      <source>you (one)</source>
      <translation>II ýöňkeme birlik</translation>
    </message>
    <message>
      <source>yours</source>
      <translation>siziňki</translation>
    </message>
    <message>
      <source>{count} of {total} confirmed</source>
      <translation>Tassyklanan: {count} / {total}</translation>
    </message>
    <message>
      <source>{count} to choose</source>
      <translation>Saýlamaly: {count}</translation>
    </message>
    <message>
      <source>{count} unknown</source>
      <translation>Näbelli: {count}</translation>
    </message>
    <message>
      <source>{name} can be read in more than one way. Which looks right?</source>
      <translation>{name} birnäçe hili okalyp bilner. Haýsysy dogry görünýär?</translation>
    </message>
    <message>
      <source>{name} exists. Replace it?</source>
      <translation>{name} eýýäm bar. Çalşyrylsynmy?</translation>
    </message>
    <message>
      <source>{name} was changed by another window or program.</source>
      <translation>{name} başga penjire ýa-da programma tarapyndan üýtgedildi.</translation>
    </message>
  </context>
</TS>