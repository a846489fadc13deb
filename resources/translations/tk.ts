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
      <source>"I wonder"</source>
      <translation>“-ka” (sorag)</translation>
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
      <source>&amp;Delete</source>
      <translation>&amp;Poz</translation>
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
      <source>&amp;Export anyway</source>
      <translation>Şonda-da &amp;eksport et</translation>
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
      <source>&amp;Folder</source>
      <translation>&amp;Bukja</translation>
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
      <source>&amp;Keep it</source>
      <translation>&amp;Galsyn</translation>
    </message>
    <message>
      <source>&amp;List them</source>
      <translation>&amp;Sanawy görkez</translation>
    </message>
    <message>
      <source>&amp;New…</source>
      <translation>&amp;Täze…</translation>
    </message>
    <message>
      <source>&amp;One file with both languages</source>
      <translation>Iki dilli &amp;bir faýl</translation>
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
      <source>&amp;Rename…</source>
      <translation>&amp;Adyny üýtget…</translation>
    </message>
    <message>
      <source>&amp;Restore</source>
      <translation>&amp;Dikelt</translation>
    </message>
    <message>
      <source>&amp;Review</source>
      <translation>&amp;Barlag</translation>
    </message>
    <message>
      <source>&amp;Save</source>
      <translation>Ýatda &amp;sakla</translation>
    </message>
    <message>
      <source>&amp;Save the translations in</source>
      <translation>Terjimeleriň ýe&amp;ri</translation>
    </message>
    <message>
      <source>&amp;Show again</source>
      <translation>Ýene gö&amp;rkez</translation>
    </message>
    <message>
      <source>&amp;Show them</source>
      <translation>&amp;Görkez</translation>
    </message>
    <message>
      <source>&amp;Switch the source language</source>
      <translation>Çeşme &amp;dilini üýtget</translation>
    </message>
    <message>
      <source>&amp;Take it back</source>
      <translation>&amp;Yzyna al</translation>
    </message>
    <message>
      <source>&amp;Translate</source>
      <translation>&amp;Terjime</translation>
    </message>
    <message>
      <source>&amp;Use for this document</source>
      <translation>Şu resminamada &amp;ulan</translation>
    </message>
    <message>
      <source>&amp;View</source>
      <translation>Gö&amp;rnüş</translation>
    </message>
    <message>
      <source>A &amp;text and its translation</source>
      <translation>&amp;Tekst we terjimesi</translation>
    </message>
    <message>
      <source>A field computes it</source>
      <translation>Ony meýdança hasaplaýar</translation>
    </message>
    <message>
      <source>A formula uses it</source>
      <translation>Formulada ulanylýar</translation>
    </message>
    <message>
      <source>About Tilmach</source>
      <translation>Tilmach barada</translation>
    </message>
    <message>
      <source>Accept all the reviewer's changes</source>
      <translation>Redaktoryň ähli üýtgetmelerini kabul et</translation>
    </message>
    <message>
      <source>Accept the reviewer's change</source>
      <translation>Redaktoryň üýtgetmesini kabul et</translation>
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
      <source>All of this file's text is translated.</source>
      <translation>Bu faýlyň ähli teksti terjime edilýär.</translation>
    </message>
    <message>
      <source>All sentences</source>
      <translation>Ähli sözlemler</translation>
    </message>
    <message>
      <source>An item that is not ticked is kept, but not used.</source>
      <translation>Bellenmedik ýazgy saklanýar, emma ulanylmaýar.</translation>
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
      <source>Any form of a word, in either language</source>
      <translation>Iki diliň birinde sözüň islendik şekili</translation>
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
      <source>Bold</source>
      <translation>Galyň</translation>
    </message>
    <message>
      <source>C&amp;hange…</source>
      <translation>Üý&amp;tget…</translation>
    </message>
    <message>
      <source>C&amp;opy…</source>
      <translation>&amp;Göçür…</translation>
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
      <source>Changed in the source or by a reviewer</source>
      <translation>Çeşmede ýa redaktorda üýtgän</translation>
    </message>
    <message>
      <source>Characters</source>
      <translation>Nyşanlar</translation>
    </message>
    <message>
      <source>Characters without spaces</source>
      <translation>Boşluksyz nyşanlar</translation>
    </message>
    <message>
      <source>Choose the folder to translate, and another for the translations.</source>
      <translation>Terjime ediljek bukjany we terjimeler üçin başga bukjany saýlaň.</translation>
    </message>
    <message>
      <source>Choose…</source>
      <translation>Saýla…</translation>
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
      <source>Concordance</source>
      <translation>Konkordans</translation>
    </message>
    <message>
      <source>Confirm the sentence and go on</source>
      <translation>Sözlemi tassykla we dowam et</translation>
    </message>
    <message>
      <source>Conflict</source>
      <translation>Gapma-garşylyk</translation>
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
      <source>Count</source>
      <translation>Sany</translation>
    </message>
    <message>
      <source>Count the words…</source>
      <translation>Sözleri sana…</translation>
    </message>
    <message>
      <source>Counting…</source>
      <translation>Sanalýar…</translation>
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
      <source>Date</source>
      <translation>Sene</translation>
    </message>
    <message>
      <source>Delete the profile {name}, with its glossary, memory and lessons? This cannot be undone.</source>
      <translation>{name} profili glossariýi, ýady we öwrenenleri bilen bile pozulsynmy? Muny yza alyp bolmaýar.</translation>
    </message>
    <message>
      <source>Deleting…</source>
      <translation>Pozulýar…</translation>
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
      <source>Dismiss</source>
      <translation>Üns berme</translation>
    </message>
    <message>
      <source>Dismiss this sentence's findings</source>
      <translation>Şu sözlemiň duýduryşlaryna üns berme</translation>
    </message>
    <message>
      <source>Documents</source>
      <translation>Resminamalar</translation>
    </message>
    <message>
      <source>Doubled</source>
      <translation>Gaýtalanan</translation>
    </message>
    <message>
      <source>Each profile has its own glossary, memory and lessons.</source>
      <translation>Her profiliň öz glossariýi, ýady we öwrenenleri bar.</translation>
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
      <source>Every sentence shown is confirmed.</source>
      <translation>Görkezilen ähli sözlemler tassyklandy.</translation>
    </message>
    <message>
      <source>Everything</source>
      <translation>Ählisi</translation>
    </message>
    <message>
      <source>Export a table for a reviewer…</source>
      <translation>Redaktor üçin tablisa eksport et…</translation>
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
      <source>Failed</source>
      <translation>Başa barmady</translation>
    </message>
    <message>
      <source>File</source>
      <translation>Faýl</translation>
    </message>
    <message>
      <source>Files</source>
      <translation>Faýllar</translation>
    </message>
    <message>
      <source>Filter the sentences</source>
      <translation>Sözlemleri süz</translation>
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
      <source>Findings</source>
      <translation>Duýduryşlar</translation>
    </message>
    <message>
      <source>Findings: {count}</source>
      <translation>Duýduryş: {count}</translation>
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
      <translation>Umumy</translation>
    </message>
    <message>
      <source>Go &amp;back to it</source>
      <translation>Sözleme &amp;dolan</translation>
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
      <source>Go to the panel under the text</source>
      <translation>Tekstiň aşagyndaky panele geç</translation>
    </message>
    <message>
      <source>Grammar rule</source>
      <translation>Grammatika kadasy</translation>
    </message>
    <message>
      <source>Grid</source>
      <translation>Tablisa</translation>
    </message>
    <message>
      <source>Hi&amp;de</source>
      <translation>Gi&amp;zle</translation>
    </message>
    <message>
      <source>Hide the details</source>
      <translation>Jikme-jiklikleri gizle</translation>
    </message>
    <message>
      <source>Holding any form of a word</source>
      <translation>Sözüň islendik şekili bolan</translation>
    </message>
    <message>
      <source>I</source>
      <translation>I ýöňkeme birlik</translation>
    </message>
    <message>
      <source>Imported file</source>
      <translation>Import edilen faýl</translation>
    </message>
    <message>
      <source>In &amp;PO files, translate the existing translations</source>
      <translation>&amp;PO faýllarynda bar bolan terjimeleri terjime et</translation>
    </message>
    <message>
      <source>In which form do you have your past translations?</source>
      <translation>Öňki terjimeleriňiz haýsy görnüşde?</translation>
    </message>
    <message>
      <source>Inconsistent</source>
      <translation>Deň däl</translation>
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
      <source>It also reads, and never changes:</source>
      <translation>Şulary hem okaýar, emma üýtgetmeýär:</translation>
    </message>
    <message>
      <source>It is a comment</source>
      <translation>Bu teswir</translation>
    </message>
    <message>
      <source>It is a property of the file</source>
      <translation>Faýlyň häsiýeti</translation>
    </message>
    <message>
      <source>It is an embedded object</source>
      <translation>Ornaşdyrylan obýekt</translation>
    </message>
    <message>
      <source>It is code, or marked not to translate</source>
      <translation>Kod ýa-da terjime edilmesin diýlip bellenen</translation>
    </message>
    <message>
      <source>It is marked as another language</source>
      <translation>Başga dil diýlip bellenen</translation>
    </message>
    <message>
      <source>It is the name of a sheet</source>
      <translation>Iş sahypasynyň ady</translation>
    </message>
    <message>
      <source>Italics</source>
      <translation>Kursiw</translation>
    </message>
    <message>
      <source>Its &amp;translations, into another language</source>
      <translation>&amp;Terjimeleri, başga dile</translation>
    </message>
    <message>
      <source>Its markup is not understood</source>
      <translation>Belgilemesi düşnüksiz</translation>
    </message>
    <message>
      <source>Join with the next sentence</source>
      <translation>Indiki sözlem bilen birleşdir</translation>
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
      <source>Kind</source>
      <translation>Görnüşi</translation>
    </message>
    <message>
      <source>Languages</source>
      <translation>Diller</translation>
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
      <source>Learn from past translations…</source>
      <translation>Öňki terjimelerden öwren…</translation>
    </message>
    <message>
      <source>Learned from</source>
      <translation>Öwrenilen ýeri</translation>
    </message>
    <message>
      <source>Learning…</source>
      <translation>Öwrenilýär…</translation>
    </message>
    <message>
      <source>Left out</source>
      <translation>Alynmady</translation>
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
      <source>Look up</source>
      <translation>Sözlükden gözle</translation>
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
      <source>Name of the profile</source>
      <translation>Profiliň ady</translation>
    </message>
    <message>
      <source>Negation</source>
      <translation>Ýokluk</translation>
    </message>
    <message>
      <source>New</source>
      <translation>Täze</translation>
    </message>
    <message>
      <source>New words</source>
      <translation>Täze sözler</translation>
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
      <source>Next finding</source>
      <translation>Indiki duýduryş</translation>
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
      <source>None of the reviewer's changes is left.</source>
      <translation>Redaktoryň garaşýan üýtgetmesi galmady.</translation>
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
      <source>Note</source>
      <translation>Bellik</translation>
    </message>
    <message>
      <source>Note on this sentence</source>
      <translation>Şu sözleme bellik</translation>
    </message>
    <message>
      <source>Note on this sentence…</source>
      <translation>Şu sözleme bellik…</translation>
    </message>
    <message>
      <source>Notes</source>
      <translation>Bellikler</translation>
    </message>
    <message>
      <source>Nothing was changed: the new text's paragraphs ({given}) do not match this file's ({wanted}).</source>
      <translation>Hiç zat üýtgemedi: täze tekstiň abzaslary ({given}) faýldakylara ({wanted}) gabat gelmeýär.</translation>
    </message>
    <message>
      <source>Number or date</source>
      <translation>San ýa-da sene</translation>
    </message>
    <message>
      <source>Only sentences of one paragraph can be joined.</source>
      <translation>Diňe bir abzasyň sözlemlerini birleşdirip bolýar.</translation>
    </message>
    <message>
      <source>Open</source>
      <translation>Aç</translation>
    </message>
    <message>
      <source>Open a revised source…</source>
      <translation>Täzelenen çeşmäni aç…</translation>
    </message>
    <message>
      <source>Open as plain text…</source>
      <translation>Ýönekeý tekst hökmünde aç…</translation>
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
      <source>Pairs learned: {count}</source>
      <translation>Öwrenilen jübütler: {count}</translation>
    </message>
    <message>
      <source>Pairs of sentences</source>
      <translation>Sözlem jübütleri</translation>
    </message>
    <message>
      <source>Part of speech</source>
      <translation>Söz topary</translation>
    </message>
    <message>
      <source>Passages of this file that stay untranslated: {count}</source>
      <translation>Bu faýlda terjimesiz galýan bölekler: {count}</translation>
    </message>
    <message>
      <source>Person of the verb</source>
      <translation>Işligiň ýöňkemesi</translation>
    </message>
    <message>
      <source>Phrases</source>
      <translation>Söz düzümleri</translation>
    </message>
    <message>
      <source>Pick a translation</source>
      <translation>Terjime saýla</translation>
    </message>
    <message>
      <source>Placeholder or tag</source>
      <translation>Orun tutujy ýa-da teg</translation>
    </message>
    <message>
      <source>Plain text</source>
      <translation>Ýönekeý tekst</translation>
    </message>
    <message>
      <source>Plain text has no bold or italics.</source>
      <translation>Ýönekeý tekstde galyň ýa-da kursiw ýazgy bolmaýar.</translation>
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
      <translation>Terjimäniň barşy</translation>
    </message>
    <message>
      <source>Put the cursor on a word to see why it was translated so.</source>
      <translation>Näme üçin şeýle terjime edilendigini görmek üçin kursory sözüň üstünde goýuň.</translation>
    </message>
    <message>
      <source>Put the cursor on the word that is to begin the second sentence.</source>
      <translation>Kursory ikinji sözlemiň başlanjak sözüniň üstünde goýuň.</translation>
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
      <source>Read the reviewer's table…</source>
      <translation>Redaktoryň tablisasyny oka…</translation>
    </message>
    <message>
      <source>Recent files</source>
      <translation>Soňky faýllar</translation>
    </message>
    <message>
      <source>Recognise it</source>
      <translation>Dili tana</translation>
    </message>
    <message>
      <source>Redo</source>
      <translation>Gaýtala</translation>
    </message>
    <message>
      <source>Reject the reviewer's change</source>
      <translation>Redaktoryň üýtgetmesini ret et</translation>
    </message>
    <message>
      <source>Repaired from your sentence for this source. Check the marked words:</source>
      <translation>Şu çeşme üçin ýazan sözlemiňizden düzedildi. Bellenen sözleri barlaň:</translation>
    </message>
    <message>
      <source>Repetitions</source>
      <translation>Gaýtalanmalar</translation>
    </message>
    <message>
      <source>Repetitions, matches and new words add up to all the words of the source.</source>
      <translation>Gaýtalanmalaryň, gabat gelmeleriň we täze sözleriň jemi çeşmedäki sözleriň sanyna deň.</translation>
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
      <source>Result</source>
      <translation>Netije</translation>
    </message>
    <message>
      <source>Review</source>
      <translation>Barlag</translation>
    </message>
    <message>
      <source>Review all</source>
      <translation>Ählisini barla</translation>
    </message>
    <message>
      <source>Reviewer:</source>
      <translation>Redaktor:</translation>
    </message>
    <message>
      <source>Reviewing…</source>
      <translation>Barlanýar…</translation>
    </message>
    <message>
      <source>Revised source</source>
      <translation>Täzelenen çeşme</translation>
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
      <source>Sentence</source>
      <translation>Sözlem</translation>
    </message>
    <message>
      <source>Sentence {number} of {total}</source>
      <translation>Sözlem {number} / {total}</translation>
    </message>
    <message>
      <source>Sentence {number}: {findings}</source>
      <translation>Sözlem {number}: {findings}</translation>
    </message>
    <message>
      <source>Sentences</source>
      <translation>Sözlemler</translation>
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
      <source>Sentences unchanged: {same}, changed: {changed}, new: {new}</source>
      <translation>Üýtgemedik sözlem: {same}, üýtgän: {changed}, täze: {new}</translation>
    </message>
    <message>
      <source>Sentences: {count}</source>
      <translation>Sözlem: {count}</translation>
    </message>
    <message>
      <source>Show</source>
      <translation>Görkez</translation>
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
      <source>Skipped</source>
      <translation>Geçildi</translation>
    </message>
    <message>
      <source>Skipped, as no translations of each other: {count}</source>
      <translation>Biri-biriniň terjimesi däldigi üçin geçilen: {count}</translation>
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
      <source>Spelling</source>
      <translation>Ýazuw</translation>
    </message>
    <message>
      <source>Split the sentence before this word</source>
      <translation>Sözlemi şu sözden öň böl</translation>
    </message>
    <message>
      <source>State</source>
      <translation>Ýagdaý</translation>
    </message>
    <message>
      <source>Stop</source>
      <translation>Duruz</translation>
    </message>
    <message>
      <source>Stopped.</source>
      <translation>Duruzyldy.</translation>
    </message>
    <message>
      <source>Subject of the text</source>
      <translation>Tekstiň temasy</translation>
    </message>
    <message>
      <source>Subtitle</source>
      <translation>Subtitr</translation>
    </message>
    <message>
      <source>Swap the languages</source>
      <translation>Dilleriň ornuny çalyş</translation>
    </message>
    <message>
      <source>Switch between text and grid</source>
      <translation>Tekst bilen tablisanyň arasynda geç</translation>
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
      <source>Take back all that was learned from {name}?</source>
      <translation>{name} çeşmesinden öwrenilenleriň ählisi yzyna alynsynmy?</translation>
    </message>
    <message>
      <source>Target language</source>
      <translation>Terjime dili</translation>
    </message>
    <message>
      <source>Term</source>
      <translation>Adalga</translation>
    </message>
    <message>
      <source>Text</source>
      <translation>Tekst</translation>
    </message>
    <message>
      <source>Text that stays untranslated</source>
      <translation>Terjimesiz galýan tekst</translation>
    </message>
    <message>
      <source>Text that stays untranslated…</source>
      <translation>Terjimesiz galýan tekst…</translation>
    </message>
    <message>
      <source>The &amp;missing messages</source>
      <translation>Ýetmeýän &amp;habarlar</translation>
    </message>
    <message>
      <source>The clipboard has no text.</source>
      <translation>Alyş-çalyş buferinde tekst ýok.</translation>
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
      <source>The document no longer has the source of these rows, so their changes have no place.</source>
      <translation>Bu setirleriň çeşmesi indi resminamada ýok, şonuň üçin üýtgetmelerini girizip bolmaýar.</translation>
    </message>
    <message>
      <source>The export keeps this text as it is.</source>
      <translation>Eksportda bu tekst bolşy ýaly galýar.</translation>
    </message>
    <message>
      <source>The file locks it</source>
      <translation>Faýlda gulply</translation>
    </message>
    <message>
      <source>The file locks this text, so it cannot be changed.</source>
      <translation>Bu tekst faýlda gulply, şonuň üçin ony üýtgedip bolmaýar.</translation>
    </message>
    <message>
      <source>The first difference is near: {text}</source>
      <translation>Ilkinji tapawut şunuň golaýynda: {text}</translation>
    </message>
    <message>
      <source>The page with this number has no text layer</source>
      <translation>Şu belgili sahypada tekst gatlagy ýok</translation>
    </message>
    <message>
      <source>The profile, whose glossary, memory and lessons this document uses</source>
      <translation>Bu resminama şu profiliň glossariýini, ýadyny we öwrenenlerini ulanýar</translation>
    </message>
    <message>
      <source>The review finds nothing.</source>
      <translation>Barlagda hiç zat tapylmady.</translation>
    </message>
    <message>
      <source>The review has findings: {count}. Look at them before you export?</source>
      <translation>Barlagda duýduryşlar bar: {count}. Eksportdan öň seretjekmi?</translation>
    </message>
    <message>
      <source>The reviewer's changes: {count}. Ctrl+Shift+A accepts one, and Ctrl+Shift+R rejects it.</source>
      <translation>Redaktoryň üýtgetmeleri: {count}. Ctrl+Shift+A birini kabul edýär, Ctrl+Shift+R ret edýär.</translation>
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
      <source>The stored sentence goes against your glossary:</source>
      <translation>Saklanan sözlem glossariýiňize ters gelýär:</translation>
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
      <source>The two languages say this differently, so a grammar rule changed its form or place.</source>
      <translation>Iki dil muny başgaça aýdýar, şonuň üçin grammatika kadasy onuň şekilini ýa-da ornuny üýtgetdi.</translation>
    </message>
    <message>
      <source>The words around it speak for this reading.</source>
      <translation>Töweregindäki sözler şu okalyşy goldaýar.</translation>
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
      <source>Translate a folder</source>
      <translation>Bukjany terjime et</translation>
    </message>
    <message>
      <source>Translate a folder…</source>
      <translation>Bukjany terjime et…</translation>
    </message>
    <message>
      <source>Translate afresh</source>
      <translation>Täzeden terjime et</translation>
    </message>
    <message>
      <source>Translate the clipboard and copy the result</source>
      <translation>Buferdäkini terjime et we netijäni göçür</translation>
    </message>
    <message>
      <source>Translated</source>
      <translation>Terjime edildi</translation>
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
      <source>Unconfirmed</source>
      <translation>Tassyklanmadyk</translation>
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
      <source>Untranslated</source>
      <translation>Terjimesiz</translation>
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
      <source>What Tilmach has learned…</source>
      <translation>Tilmach nämeleri öwrendi…</translation>
    </message>
    <message>
      <source>What you typed here could not be read as this word's translation. F2 adds it.</source>
      <translation>Ýazanyňyzy bu sözüň terjimesi hökmünde okap bolmady. F2 bilen goşup bilersiňiz.</translation>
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
      <source>With doubtful words</source>
      <translation>Şübheli sözli</translation>
    </message>
    <message>
      <source>With findings</source>
      <translation>Duýduryşly</translation>
    </message>
    <message>
      <source>With notes</source>
      <translation>Bellikli</translation>
    </message>
    <message>
      <source>Word</source>
      <translation>Söz</translation>
    </message>
    <message>
      <source>Word called right</source>
      <translation>Dogry hasaplanan söz</translation>
    </message>
    <message>
      <source>Word in your dictionary</source>
      <translation>Sözlügiňizdäki söz</translation>
    </message>
    <message>
      <source>Words</source>
      <translation>Sözler</translation>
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
      <source>Words with a new first translation: {count}</source>
      <translation>Ilkinji terjimesi üýtgän sözler: {count}</translation>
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
      <source>a comment</source>
      <translation>teswir</translation>
    </message>
    <message>
      <source>a line at {0} has {1} characters; {2} fit</source>
      <translation>{0} pursadyndaky setirde {1} nyşan bar; iň köp {2} sygýar</translation>
    </message>
    <message>
      <source>a page with no text layer</source>
      <translation>tekst gatlagy bolmadyk sahypa</translation>
    </message>
    <message>
      <source>a profile needs a name</source>
      <translation>profiliň ady bolmaly</translation>
    </message>
    <message>
      <source>a property of the file</source>
      <translation>faýlyň häsiýeti</translation>
    </message>
    <message>
      <source>a row needs a term and its translation</source>
      <translation>setirde adalga we onuň terjimesi bolmaly</translation>
    </message>
    <message>
      <source>a translation cannot be empty; delete the item instead</source>
      <translation>terjime boş bolup bilmez; ýerine ýazgyny pozuň</translation>
    </message>
    <message>
      <source>abolish</source>
      <translation>güýjüni ýatyrmak</translation>
    </message>
    <message>
      <source>acorn</source>
      <translation>dub miwesi</translation>
    </message>
    <message>
      <source>act</source>
      <translation>etmiş; oýun bölümi</translation>
    </message>
    <message>
      <source>action</source>
      <translation>edilýän iş</translation>
    </message>
    <message>
      <source>active</source>
      <translation>işjeň</translation>
    </message>
    <message>
      <source>actor</source>
      <translation>sahna artisti</translation>
    </message>
    <message>
      <source>adapt</source>
      <translation>laýyklaşdyrmak</translation>
    </message>
    <message>
      <source>add</source>
      <translation>sanlary jemlemek</translation>
    </message>
    <message>
      <source>additional</source>
      <translation>goşmaça</translation>
    </message>
    <message>
      <source>address</source>
      <translation>meselä garamak</translation>
    </message>
    <message>
      <source>adjective</source>
      <translation>sypat</translation>
    </message>
    <message>
      <source>administration</source>
      <translation>dolandyryş edarasy</translation>
    </message>
    <message>
      <source>adore</source>
      <translation>gaty gowy görmek</translation>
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
      <source>against the glossary: {terms}</source>
      <translation>glossariýe ters: {terms}</translation>
    </message>
    <message>
      <source>age</source>
      <translation>ömür ýyly</translation>
    </message>
    <message>
      <source>agency</source>
      <translation>gulluk, edara</translation>
    </message>
    <message>
      <source>agree</source>
      <translation>ylalaşmak</translation>
    </message>
    <message>
      <source>alive</source>
      <translation>diri</translation>
    </message>
    <message>
      <source>all together</source>
      <translation>toplum san</translation>
    </message>
    <message>
      <source>allot</source>
      <translation>paý bermek</translation>
    </message>
    <message>
      <source>amount</source>
      <translation>pul mukdary</translation>
    </message>
    <message>
      <source>amount to</source>
      <translation>jemi ýetmek</translation>
    </message>
    <message>
      <source>an RTF file</source>
      <translation>RTF faýly</translation>
    </message>
    <message>
      <source>an embedded object</source>
      <translation>ornaşdyrylan obýekt</translation>
    </message>
    <message>
      <source>an old Office file (.doc, .xls or .ppt)</source>
      <translation>köne Office faýly: .doc, .xls ýa-da .ppt</translation>
    </message>
    <message>
      <source>anchor</source>
      <translation>gämi labyry</translation>
    </message>
    <message>
      <source>and household</source>
      <translation>“-lar” (maşgalasy)</translation>
    </message>
    <message>
      <source>angle</source>
      <translation>burç; garaýyş</translation>
    </message>
    <message>
      <source>angry</source>
      <translation>gaharly</translation>
    </message>
    <message>
      <source>animals</source>
      <translation>haýwanlar</translation>
    </message>
    <message>
      <source>announce</source>
      <translation>yglan etmek</translation>
    </message>
    <message>
      <source>answer</source>
      <translation>jogap</translation>
    </message>
    <message>
      <source>answer a call</source>
      <translation>jaňa jogap bermek</translation>
    </message>
    <message>
      <source>anthem</source>
      <translation>döwlet senasy</translation>
    </message>
    <message>
      <source>app</source>
      <translation>programma üpjünçiligi</translation>
    </message>
    <message>
      <source>apply</source>
      <translation>ulanmak</translation>
    </message>
    <message>
      <source>appreciation</source>
      <translation>gadyr bilme</translation>
    </message>
    <message>
      <source>arch</source>
      <translation>binagärlikde</translation>
    </message>
    <message>
      <source>area</source>
      <translation>meýdan, çäk</translation>
    </message>
    <message>
      <source>argue</source>
      <translation>jedel etmek</translation>
    </message>
    <message>
      <source>arise</source>
      <translation>ýüze çykmak</translation>
    </message>
    <message>
      <source>arm</source>
      <translation>beden agzasy</translation>
    </message>
    <message>
      <source>armpit</source>
      <translation>goluň aşagy</translation>
    </message>
    <message>
      <source>art</source>
      <translation>sungat</translation>
    </message>
    <message>
      <source>article</source>
      <translation>makala; kanun bendi</translation>
    </message>
    <message>
      <source>as much as</source>
      <translation>möçberinde</translation>
    </message>
    <message>
      <source>aspect</source>
      <translation>jähet</translation>
    </message>
    <message>
      <source>assess</source>
      <translation>baha bermek</translation>
    </message>
    <message>
      <source>asset</source>
      <translation>emläk</translation>
    </message>
    <message>
      <source>athlete</source>
      <translation>türgen</translation>
    </message>
    <message>
      <source>attack</source>
      <translation>kesel tutgaýy</translation>
    </message>
    <message>
      <source>attempt</source>
      <translation>synanyşyk</translation>
    </message>
    <message>
      <source>attorney</source>
      <translation>ynanylan wekil</translation>
    </message>
    <message>
      <source>attraction</source>
      <translation>dartyş güýji</translation>
    </message>
    <message>
      <source>awake</source>
      <translation>uklamadyk</translation>
    </message>
    <message>
      <source>baby</source>
      <translation>bäbek</translation>
    </message>
    <message>
      <source>background</source>
      <translation>yzky plan</translation>
    </message>
    <message>
      <source>bakery</source>
      <translation>çörekhana</translation>
    </message>
    <message>
      <source>bare</source>
      <translation>baş düşüm</translation>
    </message>
    <message>
      <source>barrier</source>
      <translation>böwet</translation>
    </message>
    <message>
      <source>base</source>
      <translation>esas</translation>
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
      <translation>bir ýerde bolmak</translation>
    </message>
    <message>
      <source>be abolished</source>
      <translation>ýatyrylmak</translation>
    </message>
    <message>
      <source>be allotted</source>
      <translation>bölünip berilmek</translation>
    </message>
    <message>
      <source>be attached</source>
      <translation>berkidilmek</translation>
    </message>
    <message>
      <source>be born</source>
      <translation>dünýä inmek</translation>
    </message>
    <message>
      <source>be defeated</source>
      <translation>ýeňilmek</translation>
    </message>
    <message>
      <source>be filmed</source>
      <translation>surata düşürilmek</translation>
    </message>
    <message>
      <source>be folded</source>
      <translation>eplenmek</translation>
    </message>
    <message>
      <source>be found</source>
      <translation>ýüze çykarylmak</translation>
    </message>
    <message>
      <source>be included</source>
      <translation>içine girmek</translation>
    </message>
    <message>
      <source>be kept</source>
      <translation>goralmak</translation>
    </message>
    <message>
      <source>be placed</source>
      <translation>goýulmak</translation>
    </message>
    <message>
      <source>be planted</source>
      <translation>ýere oturdylmak</translation>
    </message>
    <message>
      <source>be said</source>
      <translation>aýdylmak</translation>
    </message>
    <message>
      <source>be situated</source>
      <translation>bir ýerde durmak</translation>
    </message>
    <message>
      <source>bear</source>
      <translation>özünde saklamak</translation>
    </message>
    <message>
      <source>bed</source>
      <translation>ýatylýan ýer</translation>
    </message>
    <message>
      <source>beech</source>
      <translation>buk agajy</translation>
    </message>
    <message>
      <source>belt</source>
      <translation>bile dakylýan</translation>
    </message>
    <message>
      <source>bet</source>
      <translation>jedel</translation>
    </message>
    <message>
      <source>bill</source>
      <translation>tölenmeli pul</translation>
    </message>
    <message>
      <source>biology</source>
      <translation>biologiýada</translation>
    </message>
    <message>
      <source>block</source>
      <translation>petiklemek</translation>
    </message>
    <message>
      <source>blow</source>
      <translation>urgy</translation>
    </message>
    <message>
      <source>boat</source>
      <translation>suw ulagy</translation>
    </message>
    <message>
      <source>body</source>
      <translation>beden</translation>
    </message>
    <message>
      <source>bond</source>
      <translation>baglanyşyk</translation>
    </message>
    <message>
      <source>boot</source>
      <translation>aýakgap</translation>
    </message>
    <message>
      <source>border</source>
      <translation>serhet</translation>
    </message>
    <message>
      <source>bore</source>
      <translation>irizmek</translation>
    </message>
    <message>
      <source>bosom</source>
      <translation>gujak</translation>
    </message>
    <message>
      <source>bran</source>
      <translation>däne gabygy</translation>
    </message>
    <message>
      <source>branch</source>
      <translation>şaha; şahamça</translation>
    </message>
    <message>
      <source>brass</source>
      <translation>metal garyndysy</translation>
    </message>
    <message>
      <source>break</source>
      <translation>arakesme</translation>
    </message>
    <message>
      <source>break up</source>
      <translation>aýrylyşmak</translation>
    </message>
    <message>
      <source>broadcast</source>
      <translation>gepleşik</translation>
    </message>
    <message>
      <source>browser</source>
      <translation>internet programmasy</translation>
    </message>
    <message>
      <source>buffalo</source>
      <translation>gäwmiş</translation>
    </message>
    <message>
      <source>build</source>
      <translation>bina etmek</translation>
    </message>
    <message>
      <source>building</source>
      <translation>jaý</translation>
    </message>
    <message>
      <source>bullet</source>
      <translation>ok</translation>
    </message>
    <message>
      <source>bumper</source>
      <translation>awtoulagda</translation>
    </message>
    <message>
      <source>busy</source>
      <translation>başagaý</translation>
    </message>
    <message>
      <source>buy</source>
      <translation>satyn almak</translation>
    </message>
    <message>
      <source>buyer</source>
      <translation>müşderi</translation>
    </message>
    <message>
      <source>cabin</source>
      <translation>gämi otagy</translation>
    </message>
    <message>
      <source>calculation</source>
      <translation>hasaplama</translation>
    </message>
    <message>
      <source>call</source>
      <translation>jaň</translation>
    </message>
    <message>
      <source>calligraphy</source>
      <translation>owadan ýazuw</translation>
    </message>
    <message>
      <source>campaign</source>
      <translation>ýöriş</translation>
    </message>
    <message>
      <source>candy</source>
      <translation>süýji</translation>
    </message>
    <message>
      <source>cannot delete {0}: it is in use, or you may not change its folder</source>
      <translation>{0} pozulmaýar: ulanylýar ýa-da bukjasyny üýtgetmäge rugsadyňyz ýok</translation>
    </message>
    <message>
      <source>cannot finish writing {0}: {1}; all of it is in {2}</source>
      <translation>{0} ahyryna çenli ýazylmady: {1}; ählisi şu ýerde: {2}</translation>
    </message>
    <message>
      <source>cannot read your personal data in {0} now: another program has locked it</source>
      <translation>şahsy maglumatlaryňyz ({0}) häzir okalmaýar: başga programma gulplapdyr</translation>
    </message>
    <message>
      <source>cannot read your personal data in {0}: {1}</source>
      <translation>şahsy maglumatlaryňyz ({0}) okalmaýar: {1}</translation>
    </message>
    <message>
      <source>cannot read {0}: {1}</source>
      <translation>{0} okalmaýar: {1}</translation>
    </message>
    <message>
      <source>cannot read {0}: {1}; check the name and its permissions</source>
      <translation>{0} okalmaýar: {1}; adyny we rugsatlaryny barlaň</translation>
    </message>
    <message>
      <source>cannot write your personal data in {0} now: another program has locked it</source>
      <translation>şahsy maglumatlaryňyz ({0}) häzir ýazylmaýar: başga programma gulplapdyr</translation>
    </message>
    <message>
      <source>cannot write your personal data in {0}: {1}</source>
      <translation>şahsy maglumatlaryňyz ({0}) ýazylmaýar: {1}</translation>
    </message>
    <message>
      <source>cannot write {0}: {1}; choose another name or folder</source>
      <translation>{0} ýazylmaýar: {1}; başga at ýa-da bukja saýlaň</translation>
    </message>
    <message>
      <source>cannot {0} your personal data in {1} now: another program has locked it</source>
      <translation>şahsy maglumatlaryňyz ({1}) häzir elýeterli däl ({0}): başga programma gulplapdyr</translation>
    </message>
    <message>
      <source>cannot {0} your personal data in {1}: {2}</source>
      <translation>şahsy maglumatlaryňyz ({1}) elýeterli däl ({0}): {2}</translation>
    </message>
    <message>
      <source>cap</source>
      <translation>başgap</translation>
    </message>
    <message>
      <source>carat</source>
      <translation>altynyň arassalygy</translation>
    </message>
    <message>
      <source>cardinal</source>
      <translation>mukdar san</translation>
    </message>
    <message>
      <source>care</source>
      <translation>ideg</translation>
    </message>
    <message>
      <source>care for</source>
      <translation>ideg etmek</translation>
    </message>
    <message>
      <source>carry</source>
      <translation>alyp gitmek</translation>
    </message>
    <message>
      <source>carry out</source>
      <translation>amala aşyrmak</translation>
    </message>
    <message>
      <source>cartridge</source>
      <translation>ok gaby</translation>
    </message>
    <message>
      <source>case</source>
      <translation>waka</translation>
    </message>
    <message>
      <source>caste</source>
      <translation>jemgyýetçilik gatlagy</translation>
    </message>
    <message>
      <source>casting</source>
      <translation>metal guýma</translation>
    </message>
    <message>
      <source>castle</source>
      <translation>berkitme</translation>
    </message>
    <message>
      <source>catch up</source>
      <translation>yzyndan ýetmek</translation>
    </message>
    <message>
      <source>cause</source>
      <translation>maksat; sebäp bolmak</translation>
    </message>
    <message>
      <source>celebrate</source>
      <translation>baýram etmek</translation>
    </message>
    <message>
      <source>celebration</source>
      <translation>şagalaň</translation>
    </message>
    <message>
      <source>cell</source>
      <translation>öýjük</translation>
    </message>
    <message>
      <source>certain</source>
      <translation>kesgitli</translation>
    </message>
    <message>
      <source>chairman</source>
      <translation>ýygnak ýolbaşçysy</translation>
    </message>
    <message>
      <source>chamber</source>
      <translation>mejlis, birleşik</translation>
    </message>
    <message>
      <source>chance</source>
      <translation>mümkinçilik</translation>
    </message>
    <message>
      <source>changed</source>
      <translation>üýtgedi</translation>
    </message>
    <message>
      <source>channel</source>
      <translation>suw ýoly</translation>
    </message>
    <message>
      <source>chapter</source>
      <translation>kitapda</translation>
    </message>
    <message>
      <source>chat</source>
      <translation>gürrüň</translation>
    </message>
    <message>
      <source>check</source>
      <translation>barlamak</translation>
    </message>
    <message>
      <source>chew</source>
      <translation>diş bilen owratmak</translation>
    </message>
    <message>
      <source>chief</source>
      <translation>başlyk</translation>
    </message>
    <message>
      <source>chip</source>
      <translation>elektronikada</translation>
    </message>
    <message>
      <source>choice</source>
      <translation>saýlap alma</translation>
    </message>
    <message>
      <source>circle</source>
      <translation>tegelek</translation>
    </message>
    <message>
      <source>circuit</source>
      <translation>elektrikde</translation>
    </message>
    <message>
      <source>circumstances</source>
      <translation>ýagdaý</translation>
    </message>
    <message>
      <source>civilisation</source>
      <translation>siwilizasiýa</translation>
    </message>
    <message>
      <source>claim</source>
      <translation>öňe sürülýän pikir</translation>
    </message>
    <message>
      <source>classified</source>
      <translation>döwlet syry</translation>
    </message>
    <message>
      <source>clause</source>
      <translation>kanun bölegi</translation>
    </message>
    <message>
      <source>clear</source>
      <translation>düşnükli</translation>
    </message>
    <message>
      <source>cleric</source>
      <translation>din wekili</translation>
    </message>
    <message>
      <source>close</source>
      <translation>ýapmak</translation>
    </message>
    <message>
      <source>cloth</source>
      <translation>mata</translation>
    </message>
    <message>
      <source>clove</source>
      <translation>sarymsakda</translation>
    </message>
    <message>
      <source>coach</source>
      <translation>tälimçi</translation>
    </message>
    <message>
      <source>coat</source>
      <translation>egin-eşik</translation>
    </message>
    <message>
      <source>collar</source>
      <translation>eşikde</translation>
    </message>
    <message>
      <source>column</source>
      <translation>sütün</translation>
    </message>
    <message>
      <source>comb</source>
      <translation>saçy timarlamak</translation>
    </message>
    <message>
      <source>come true</source>
      <translation>hasyl bolmak</translation>
    </message>
    <message>
      <source>command</source>
      <translation>buýruk şekili</translation>
    </message>
    <message>
      <source>commit</source>
      <translation>jenaýat etmek</translation>
    </message>
    <message>
      <source>common</source>
      <translation>umumy</translation>
    </message>
    <message>
      <source>comply</source>
      <translation>berjaý etmek</translation>
    </message>
    <message>
      <source>component</source>
      <translation>düzüm bölegi</translation>
    </message>
    <message>
      <source>computed by a field</source>
      <translation>meýdança arkaly hasaplanýar</translation>
    </message>
    <message>
      <source>computing</source>
      <translation>informatika</translation>
    </message>
    <message>
      <source>condition</source>
      <translation>talap, şert</translation>
    </message>
    <message>
      <source>confirmed</source>
      <translation>tassykly</translation>
    </message>
    <message>
      <source>confuse</source>
      <translation>çalşyrmak</translation>
    </message>
    <message>
      <source>congratulate</source>
      <translation>gutlag aýtmak</translation>
    </message>
    <message>
      <source>conjunction</source>
      <translation>baglaýjy</translation>
    </message>
    <message>
      <source>connect</source>
      <translation>birikdirmek</translation>
    </message>
    <message>
      <source>consider</source>
      <translation>hasap etmek</translation>
    </message>
    <message>
      <source>consist</source>
      <translation>ybarat bolmak</translation>
    </message>
    <message>
      <source>constantly</source>
      <translation>hemişe</translation>
    </message>
    <message>
      <source>construction</source>
      <translation>gurluşyk</translation>
    </message>
    <message>
      <source>contact</source>
      <translation>aragatnaşyk</translation>
    </message>
    <message>
      <source>contain</source>
      <translation>öz içine almak</translation>
    </message>
    <message>
      <source>container</source>
      <translation>suwuklyk gaby</translation>
    </message>
    <message>
      <source>contentment</source>
      <translation>şükür etme</translation>
    </message>
    <message>
      <source>continent</source>
      <translation>yklym</translation>
    </message>
    <message>
      <source>control</source>
      <translation>dolandyrmak</translation>
    </message>
    <message>
      <source>cook</source>
      <translation>aşpez</translation>
    </message>
    <message>
      <source>cookie</source>
      <translation>internetde</translation>
    </message>
    <message>
      <source>copy</source>
      <translation>göçürme</translation>
    </message>
    <message>
      <source>cordial</source>
      <translation>mähirli</translation>
    </message>
    <message>
      <source>cork</source>
      <translation>çüýşe dykysy</translation>
    </message>
    <message>
      <source>couch</source>
      <translation>diwan</translation>
    </message>
    <message>
      <source>count</source>
      <translation>sanyny bilmek</translation>
    </message>
    <message>
      <source>counter</source>
      <translation>satuw tekjesi</translation>
    </message>
    <message>
      <source>coup</source>
      <translation>döwlet agdarylyşygy</translation>
    </message>
    <message>
      <source>couple</source>
      <translation>är-aýal</translation>
    </message>
    <message>
      <source>course</source>
      <translation>barşy</translation>
    </message>
    <message>
      <source>cover</source>
      <translation>daşlyk; çykdajyny ödemek</translation>
    </message>
    <message>
      <source>crack</source>
      <translation>jaýryk</translation>
    </message>
    <message>
      <source>crate</source>
      <translation>gap</translation>
    </message>
    <message>
      <source>crime</source>
      <translation>jenaýat</translation>
    </message>
    <message>
      <source>crisis</source>
      <translation>çökgünlik</translation>
    </message>
    <message>
      <source>crop</source>
      <translation>hasyl</translation>
    </message>
    <message>
      <source>cube</source>
      <translation>geometriýada</translation>
    </message>
    <message>
      <source>current</source>
      <translation>elektrikde</translation>
    </message>
    <message>
      <source>curtain</source>
      <translation>tuty</translation>
    </message>
    <message>
      <source>customise</source>
      <translation>özüňe laýyklamak</translation>
    </message>
    <message>
      <source>cut</source>
      <translation>pyçak bilen bölmek</translation>
    </message>
    <message>
      <source>cute</source>
      <translation>ýakymly</translation>
    </message>
    <message>
      <source>cutting</source>
      <translation>kesme işi</translation>
    </message>
    <message>
      <source>dagger</source>
      <translation>hanjar</translation>
    </message>
    <message>
      <source>dam</source>
      <translation>suw bendi</translation>
    </message>
    <message>
      <source>dandruff</source>
      <translation>goňak</translation>
    </message>
    <message>
      <source>dark</source>
      <translation>reňk barada</translation>
    </message>
    <message>
      <source>date</source>
      <translation>sene</translation>
    </message>
    <message>
      <source>december</source>
      <translation>ýylyň 12-nji aýy</translation>
    </message>
    <message>
      <source>decimal</source>
      <translation>onluk drob</translation>
    </message>
    <message>
      <source>decrease</source>
      <translation>kemelmek</translation>
    </message>
    <message>
      <source>dedicate</source>
      <translation>bagyş etmek</translation>
    </message>
    <message>
      <source>defect</source>
      <translation>kemçilik</translation>
    </message>
    <message>
      <source>defend</source>
      <translation>goramak</translation>
    </message>
    <message>
      <source>degree</source>
      <translation>ölçeg; diplom</translation>
    </message>
    <message>
      <source>delete</source>
      <translation>ýazgyny aýyrmak</translation>
    </message>
    <message>
      <source>deliver</source>
      <translation>gowşurmak</translation>
    </message>
    <message>
      <source>demand</source>
      <translation>isleg</translation>
    </message>
    <message>
      <source>dense</source>
      <translation>gür</translation>
    </message>
    <message>
      <source>depart</source>
      <translation>ugramak</translation>
    </message>
    <message>
      <source>department</source>
      <translation>edara bölümi</translation>
    </message>
    <message>
      <source>deposit</source>
      <translation>kän; pul goýmak</translation>
    </message>
    <message>
      <source>depression</source>
      <translation>ruhdan düşme</translation>
    </message>
    <message>
      <source>deputy</source>
      <translation>orunbasar</translation>
    </message>
    <message>
      <source>description</source>
      <translation>beýan</translation>
    </message>
    <message>
      <source>desk</source>
      <translation>kabul ediş ýeri</translation>
    </message>
    <message>
      <source>determiner</source>
      <translation>aýyklaýjy söz</translation>
    </message>
    <message>
      <source>device</source>
      <translation>enjam</translation>
    </message>
    <message>
      <source>device driver</source>
      <translation>enjam programmasy</translation>
    </message>
    <message>
      <source>devote</source>
      <translation>bagyş etmek</translation>
    </message>
    <message>
      <source>dialect</source>
      <translation>ýerli gepleşik</translation>
    </message>
    <message>
      <source>diameter</source>
      <translation>geometriýada</translation>
    </message>
    <message>
      <source>dice</source>
      <translation>oýun daşy</translation>
    </message>
    <message>
      <source>diet</source>
      <translation>berhiz</translation>
    </message>
    <message>
      <source>differ</source>
      <translation>tapawutlanmak</translation>
    </message>
    <message>
      <source>digest</source>
      <translation>iýmiti özleşdirmek</translation>
    </message>
    <message>
      <source>diplomatic</source>
      <translation>diplomatiýada</translation>
    </message>
    <message>
      <source>direction</source>
      <translation>ugur</translation>
    </message>
    <message>
      <source>disability</source>
      <translation>maýyplyk</translation>
    </message>
    <message>
      <source>discovery</source>
      <translation>açyş</translation>
    </message>
    <message>
      <source>discuss</source>
      <translation>ara alyp maslahatlaşmak</translation>
    </message>
    <message>
      <source>dismiss</source>
      <translation>işden çykarmak</translation>
    </message>
    <message>
      <source>display</source>
      <translation>görkezmek</translation>
    </message>
    <message>
      <source>distribute</source>
      <translation>paýlamak</translation>
    </message>
    <message>
      <source>do</source>
      <translation>ýerine ýetirmek</translation>
    </message>
    <message>
      <source>doll</source>
      <translation>gurjak</translation>
    </message>
    <message>
      <source>donate</source>
      <translation>haýyr-sahawat etmek</translation>
    </message>
    <message>
      <source>dormitory</source>
      <translation>umumy ýaşaýyş jaýy</translation>
    </message>
    <message>
      <source>download</source>
      <translation>internetden almak</translation>
    </message>
    <message>
      <source>draft</source>
      <translation>garalama</translation>
    </message>
    <message>
      <source>dream</source>
      <translation>arzuw</translation>
    </message>
    <message>
      <source>drive</source>
      <translation>ulag dolandyrmak</translation>
    </message>
    <message>
      <source>driver</source>
      <translation>ulag dolandyrýan</translation>
    </message>
    <message>
      <source>drop</source>
      <translation>elden gaçyrmak</translation>
    </message>
    <message>
      <source>drop by</source>
      <translation>degip geçmek</translation>
    </message>
    <message>
      <source>due</source>
      <translation>ýetmeli paý</translation>
    </message>
    <message>
      <source>during</source>
      <translation>wagtynda</translation>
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
      <source>edited</source>
      <translation>düzedildi</translation>
    </message>
    <message>
      <source>editing</source>
      <translation>film ýygnama</translation>
    </message>
    <message>
      <source>edition</source>
      <translation>neşir</translation>
    </message>
    <message>
      <source>education</source>
      <translation>bilim</translation>
    </message>
    <message>
      <source>effective</source>
      <translation>netijeli</translation>
    </message>
    <message>
      <source>effectiveness</source>
      <translation>netijelilik</translation>
    </message>
    <message>
      <source>election</source>
      <translation>ses berişlik</translation>
    </message>
    <message>
      <source>element</source>
      <translation>düzüm bölegi</translation>
    </message>
    <message>
      <source>eliminate</source>
      <translation>ýaryşdan çykarmak</translation>
    </message>
    <message>
      <source>embroidery</source>
      <translation>keşde</translation>
    </message>
    <message>
      <source>enact</source>
      <translation>kanun kabul etmek</translation>
    </message>
    <message>
      <source>endure</source>
      <translation>çydamak</translation>
    </message>
    <message>
      <source>enlarge</source>
      <translation>ulaltmak</translation>
    </message>
    <message>
      <source>enter data</source>
      <translation>maglumat ýazmak</translation>
    </message>
    <message>
      <source>envelope</source>
      <translation>hat bukjasy</translation>
    </message>
    <message>
      <source>environment</source>
      <translation>daşky gurşaw</translation>
    </message>
    <message>
      <source>episode</source>
      <translation>serialda</translation>
    </message>
    <message>
      <source>era</source>
      <translation>eýýam</translation>
    </message>
    <message>
      <source>essay</source>
      <translation>edebi žanr</translation>
    </message>
    <message>
      <source>evacuate</source>
      <translation>göçürip çykarmak</translation>
    </message>
    <message>
      <source>evacuation</source>
      <translation>göçürip çykarma</translation>
    </message>
    <message>
      <source>event</source>
      <translation>çäre</translation>
    </message>
    <message>
      <source>exact</source>
      <translation>takyk</translation>
    </message>
    <message>
      <source>example</source>
      <translation>mysal</translation>
    </message>
    <message>
      <source>excavator</source>
      <translation>gazyjy maşyn</translation>
    </message>
    <message>
      <source>exhibit</source>
      <translation>sergä goýmak</translation>
    </message>
    <message>
      <source>exile</source>
      <translation>watandan kowulma</translation>
    </message>
    <message>
      <source>existence</source>
      <translation>bar bolma</translation>
    </message>
    <message>
      <source>expel</source>
      <translation>agzalykdan çykarmak</translation>
    </message>
    <message>
      <source>experience</source>
      <translation>tejribe</translation>
    </message>
    <message>
      <source>explain</source>
      <translation>düşündirmek</translation>
    </message>
    <message>
      <source>explanation</source>
      <translation>düşündiriş</translation>
    </message>
    <message>
      <source>export</source>
      <translation>daşary ýurda satuw</translation>
    </message>
    <message>
      <source>expression</source>
      <translation>aňlatma</translation>
    </message>
    <message>
      <source>expulsion</source>
      <translation>agzalykdan çykarylma</translation>
    </message>
    <message>
      <source>extend</source>
      <translation>öňe uzatmak</translation>
    </message>
    <message>
      <source>extent</source>
      <translation>möçber</translation>
    </message>
    <message>
      <source>facade</source>
      <translation>jaýyň ýüzi</translation>
    </message>
    <message>
      <source>fail</source>
      <translation>synagdan ýykylmak</translation>
    </message>
    <message>
      <source>faint</source>
      <translation>özünden gitmek</translation>
    </message>
    <message>
      <source>fall</source>
      <translation>ýere gaçmak</translation>
    </message>
    <message>
      <source>family</source>
      <translation>maşgala</translation>
    </message>
    <message>
      <source>fan</source>
      <translation>janköýer; ýelpewaç</translation>
    </message>
    <message>
      <source>fancy</source>
      <translation>fantaziýa</translation>
    </message>
    <message>
      <source>farming</source>
      <translation>oba hojalygy</translation>
    </message>
    <message>
      <source>favouritism</source>
      <translation>tanyş-bilişlik</translation>
    </message>
    <message>
      <source>feather</source>
      <translation>ýelek</translation>
    </message>
    <message>
      <source>fee</source>
      <translation>paç</translation>
    </message>
    <message>
      <source>feel</source>
      <translation>syzmak</translation>
    </message>
    <message>
      <source>fever</source>
      <translation>gyzgyn</translation>
    </message>
    <message>
      <source>feverish</source>
      <translation>gyzgyny bar</translation>
    </message>
    <message>
      <source>few</source>
      <translation>az</translation>
    </message>
    <message>
      <source>fiction</source>
      <translation>çeper toslama</translation>
    </message>
    <message>
      <source>field</source>
      <translation>ugur, pudak</translation>
    </message>
    <message>
      <source>fiery</source>
      <translation>joşgunly</translation>
    </message>
    <message>
      <source>figure</source>
      <translation>çyzgy</translation>
    </message>
    <message>
      <source>film</source>
      <translation>surata düşürmek</translation>
    </message>
    <message>
      <source>filming</source>
      <translation>surata düşüriş</translation>
    </message>
    <message>
      <source>final</source>
      <translation>gutarnykly</translation>
    </message>
    <message>
      <source>fine</source>
      <translation>jerime</translation>
    </message>
    <message>
      <source>fire</source>
      <translation>ýalyn</translation>
    </message>
    <message>
      <source>fish</source>
      <translation>balyk</translation>
    </message>
    <message>
      <source>fit</source>
      <translation>laýyk gelmek</translation>
    </message>
    <message>
      <source>flat</source>
      <translation>öý; ýasy</translation>
    </message>
    <message>
      <source>floor</source>
      <translation>jaý gaty; pol</translation>
    </message>
    <message>
      <source>flower</source>
      <translation>gül</translation>
    </message>
    <message>
      <source>focus</source>
      <translation>üns jemlemek</translation>
    </message>
    <message>
      <source>folder</source>
      <translation>bukja</translation>
    </message>
    <message>
      <source>follow</source>
      <translation>yzyna düşmek</translation>
    </message>
    <message>
      <source>food</source>
      <translation>iýmit</translation>
    </message>
    <message>
      <source>foothill</source>
      <translation>dagyň aşagy</translation>
    </message>
    <message>
      <source>foreign</source>
      <translation>daşary ýurtly</translation>
    </message>
    <message>
      <source>forgive</source>
      <translation>günäsini geçmek</translation>
    </message>
    <message>
      <source>form</source>
      <translation>görnüş</translation>
    </message>
    <message>
      <source>formal continuous</source>
      <translation>dowamly häzirki zaman</translation>
    </message>
    <message>
      <source>former</source>
      <translation>öňki</translation>
    </message>
    <message>
      <source>found</source>
      <translation>esaslandyrmak</translation>
    </message>
    <message>
      <source>founding</source>
      <translation>esaslandyrylma</translation>
    </message>
    <message>
      <source>frame</source>
      <translation>filmde</translation>
    </message>
    <message>
      <source>free</source>
      <translation>eli boş</translation>
    </message>
    <message>
      <source>from the memory</source>
      <translation>terjime ýadyndan</translation>
    </message>
    <message>
      <source>front</source>
      <translation>uruşda</translation>
    </message>
    <message>
      <source>frost</source>
      <translation>aýaz</translation>
    </message>
    <message>
      <source>fund</source>
      <translation>gazna</translation>
    </message>
    <message>
      <source>future</source>
      <translation>mälim geljek zaman</translation>
    </message>
    <message>
      <source>gain</source>
      <translation>ele salmak</translation>
    </message>
    <message>
      <source>game</source>
      <translation>güýmenje, duşuşyk</translation>
    </message>
    <message>
      <source>gas cylinder</source>
      <translation>gaz gaby</translation>
    </message>
    <message>
      <source>gather</source>
      <translation>ýygnamak</translation>
    </message>
    <message>
      <source>gem</source>
      <translation>gymmatbaha daş</translation>
    </message>
    <message>
      <source>generation</source>
      <translation>deň-duşlar</translation>
    </message>
    <message>
      <source>genre</source>
      <translation>sungatda</translation>
    </message>
    <message>
      <source>get along</source>
      <translation>oňuşmak</translation>
    </message>
    <message>
      <source>get involved</source>
      <translation>işe goşulmak</translation>
    </message>
    <message>
      <source>get stuck</source>
      <translation>ilişip galmak</translation>
    </message>
    <message>
      <source>gland</source>
      <translation>mäz</translation>
    </message>
    <message>
      <source>go down</source>
      <translation>aşak düşmek</translation>
    </message>
    <message>
      <source>go numb</source>
      <translation>duýgusyzlanmak</translation>
    </message>
    <message>
      <source>go up</source>
      <translation>ýokary çykmak</translation>
    </message>
    <message>
      <source>goal</source>
      <translation>futbolda</translation>
    </message>
    <message>
      <source>goods</source>
      <translation>haryt</translation>
    </message>
    <message>
      <source>grade</source>
      <translation>mekdep bahasy</translation>
    </message>
    <message>
      <source>graduate</source>
      <translation>okuwy tamamlamak</translation>
    </message>
    <message>
      <source>grater</source>
      <translation>aşhana guraly</translation>
    </message>
    <message>
      <source>greet</source>
      <translation>garşy almak</translation>
    </message>
    <message>
      <source>grief</source>
      <translation>gam</translation>
    </message>
    <message>
      <source>grieving</source>
      <translation>gamgyn</translation>
    </message>
    <message>
      <source>grow</source>
      <translation>ösmek</translation>
    </message>
    <message>
      <source>grumble</source>
      <translation>hüňürdemek</translation>
    </message>
    <message>
      <source>grumpy</source>
      <translation>keçjal</translation>
    </message>
    <message>
      <source>guardian</source>
      <translation>hossar</translation>
    </message>
    <message>
      <source>guessed</source>
      <translation>çak edilen</translation>
    </message>
    <message>
      <source>guide</source>
      <translation>ýolbelet</translation>
    </message>
    <message>
      <source>habitual</source>
      <translation>nämälim geljek zaman</translation>
    </message>
    <message>
      <source>hair</source>
      <translation>gyl</translation>
    </message>
    <message>
      <source>hall</source>
      <translation>uly otag</translation>
    </message>
    <message>
      <source>handbook</source>
      <translation>gollanma</translation>
    </message>
    <message>
      <source>handle</source>
      <translation>tutawaç</translation>
    </message>
    <message>
      <source>handover</source>
      <translation>tabşyryş</translation>
    </message>
    <message>
      <source>hang out</source>
      <translation>wagt geçirmek</translation>
    </message>
    <message>
      <source>happen</source>
      <translation>bolup geçmek</translation>
    </message>
    <message>
      <source>hard</source>
      <translation>gaty</translation>
    </message>
    <message>
      <source>hardly</source>
      <translation>kynlyk bilen</translation>
    </message>
    <message>
      <source>hardship</source>
      <translation>muşakgat</translation>
    </message>
    <message>
      <source>harsh</source>
      <translation>gödek</translation>
    </message>
    <message>
      <source>hashish</source>
      <translation>neşe</translation>
    </message>
    <message>
      <source>have taken</source>
      <translation>almaga mejbur etmek</translation>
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
      <source>head</source>
      <translation>ýolbaşçy</translation>
    </message>
    <message>
      <source>headgear</source>
      <translation>başgap</translation>
    </message>
    <message>
      <source>heading</source>
      <translation>sözbaşy</translation>
    </message>
    <message>
      <source>heal</source>
      <translation>gutulmak</translation>
    </message>
    <message>
      <source>hear</source>
      <translation>eşitmek</translation>
    </message>
    <message>
      <source>heavy</source>
      <translation>ýeňil däl</translation>
    </message>
    <message>
      <source>heed</source>
      <translation>üns bermek</translation>
    </message>
    <message>
      <source>height</source>
      <translation>beýiklik</translation>
    </message>
    <message>
      <source>herd</source>
      <translation>mal bakmak</translation>
    </message>
    <message>
      <source>hidden</source>
      <translation>gizlenen</translation>
    </message>
    <message>
      <source>hide</source>
      <translation>gizlemek</translation>
    </message>
    <message>
      <source>high</source>
      <translation>derejesi ýokary</translation>
    </message>
    <message>
      <source>history</source>
      <translation>geçmiş baradaky ylym</translation>
    </message>
    <message>
      <source>hit</source>
      <translation>urulmak</translation>
    </message>
    <message>
      <source>hive</source>
      <translation>ary öýjügi</translation>
    </message>
    <message>
      <source>hoe</source>
      <translation>ekin guraly</translation>
    </message>
    <message>
      <source>hold</source>
      <translation>elde saklamak</translation>
    </message>
    <message>
      <source>home</source>
      <translation>öý</translation>
    </message>
    <message>
      <source>homeland</source>
      <translation>watan</translation>
    </message>
    <message>
      <source>hose</source>
      <translation>suw turbasy</translation>
    </message>
    <message>
      <source>host</source>
      <translation>gepleşik alyp barmak</translation>
    </message>
    <message>
      <source>hot</source>
      <translation>gaty gyzgyn</translation>
    </message>
    <message>
      <source>housing estate</source>
      <translation>ýaşaýyş toplumy</translation>
    </message>
    <message>
      <source>hurt</source>
      <translation>agyrmak</translation>
    </message>
    <message>
      <source>id card</source>
      <translation>şahsyýetnama</translation>
    </message>
    <message>
      <source>identity</source>
      <translation>şahsyýet</translation>
    </message>
    <message>
      <source>illegal</source>
      <translation>bikanun</translation>
    </message>
    <message>
      <source>illness</source>
      <translation>kesel</translation>
    </message>
    <message>
      <source>impact</source>
      <translation>çaknyşma</translation>
    </message>
    <message>
      <source>indifferent</source>
      <translation>biperwaý</translation>
    </message>
    <message>
      <source>infect</source>
      <translation>kesel ýokuşmak</translation>
    </message>
    <message>
      <source>influx</source>
      <translation>köpçülikleýin geliş</translation>
    </message>
    <message>
      <source>ingredient</source>
      <translation>nahar önümi</translation>
    </message>
    <message>
      <source>initiative</source>
      <translation>başlangyç</translation>
    </message>
    <message>
      <source>injection</source>
      <translation>inýeksiýa</translation>
    </message>
    <message>
      <source>injury</source>
      <translation>şikes</translation>
    </message>
    <message>
      <source>inn</source>
      <translation>kerwensaraý</translation>
    </message>
    <message>
      <source>insert</source>
      <translation>içine salmak</translation>
    </message>
    <message>
      <source>install</source>
      <translation>programma oturtmak</translation>
    </message>
    <message>
      <source>instil</source>
      <translation>aňyna guýmak</translation>
    </message>
    <message>
      <source>instrument</source>
      <translation>saz guraly</translation>
    </message>
    <message>
      <source>insurance</source>
      <translation>ätiýaçlandyryş</translation>
    </message>
    <message>
      <source>intense</source>
      <translation>güýçli</translation>
    </message>
    <message>
      <source>intensify</source>
      <translation>güýçlenmek</translation>
    </message>
    <message>
      <source>intensity</source>
      <translation>güýç derejesi</translation>
    </message>
    <message>
      <source>intent</source>
      <translation>niýet</translation>
    </message>
    <message>
      <source>interfere</source>
      <translation>gatyşmak</translation>
    </message>
    <message>
      <source>interjection</source>
      <translation>ümlük</translation>
    </message>
    <message>
      <source>interval</source>
      <translation>aralyk</translation>
    </message>
    <message>
      <source>intestine</source>
      <translation>içege</translation>
    </message>
    <message>
      <source>intimidate</source>
      <translation>gorkuzmak</translation>
    </message>
    <message>
      <source>invent</source>
      <translation>oýlap tapmak</translation>
    </message>
    <message>
      <source>issue</source>
      <translation>žurnalda</translation>
    </message>
    <message>
      <source>jam</source>
      <translation>ýol dyknyşygy</translation>
    </message>
    <message>
      <source>january</source>
      <translation>ýylyň 1-nji aýy</translation>
    </message>
    <message>
      <source>jar</source>
      <translation>humça</translation>
    </message>
    <message>
      <source>joint</source>
      <translation>bilelikdäki</translation>
    </message>
    <message>
      <source>joke</source>
      <translation>şorta söz</translation>
    </message>
    <message>
      <source>judgement</source>
      <translation>netije, pikir</translation>
    </message>
    <message>
      <source>judiciary</source>
      <translation>kazyýet</translation>
    </message>
    <message>
      <source>jump</source>
      <translation>bökmek</translation>
    </message>
    <message>
      <source>keep</source>
      <translation>goramak</translation>
    </message>
    <message>
      <source>khan</source>
      <translation>hökümdar</translation>
    </message>
    <message>
      <source>kidnap</source>
      <translation>alyp gaçmak</translation>
    </message>
    <message>
      <source>kind</source>
      <translation>görnüş</translation>
    </message>
    <message>
      <source>kitchen mortar</source>
      <translation>soky</translation>
    </message>
    <message>
      <source>kite</source>
      <translation>ýyrtyjy guş</translation>
    </message>
    <message>
      <source>knock</source>
      <translation>gapyny kakmak</translation>
    </message>
    <message>
      <source>known</source>
      <translation>mälim</translation>
    </message>
    <message>
      <source>label</source>
      <translation>ýazgy</translation>
    </message>
    <message>
      <source>ladle</source>
      <translation>susak</translation>
    </message>
    <message>
      <source>lamp</source>
      <translation>lampa</translation>
    </message>
    <message>
      <source>land</source>
      <translation>ýere düşmek</translation>
    </message>
    <message>
      <source>land measure</source>
      <translation>ýer ölçegi</translation>
    </message>
    <message>
      <source>landing</source>
      <translation>goşun düşürme</translation>
    </message>
    <message>
      <source>lantern</source>
      <translation>el çyrasy</translation>
    </message>
    <message>
      <source>lap</source>
      <translation>ýaryşda</translation>
    </message>
    <message>
      <source>last</source>
      <translation>dowam etmek</translation>
    </message>
    <message>
      <source>law</source>
      <translation>hukuk</translation>
    </message>
    <message>
      <source>lawsuit</source>
      <translation>kazyýetde</translation>
    </message>
    <message>
      <source>lay down</source>
      <translation>ýatyryp goýmak</translation>
    </message>
    <message>
      <source>layer</source>
      <translation>gatlak</translation>
    </message>
    <message>
      <source>lead</source>
      <translation>metal</translation>
    </message>
    <message>
      <source>leadership</source>
      <translation>ýolbaşçylar</translation>
    </message>
    <message>
      <source>lean</source>
      <translation>daýanmak</translation>
    </message>
    <message>
      <source>lean on</source>
      <translation>ýaplanmak</translation>
    </message>
    <message>
      <source>leave</source>
      <translation>terk etmek</translation>
    </message>
    <message>
      <source>let</source>
      <translation>kärendä bermek</translation>
    </message>
    <message>
      <source>letter</source>
      <translation>harp</translation>
    </message>
    <message>
      <source>licence</source>
      <translation>ygtyýarnama</translation>
    </message>
    <message>
      <source>lid</source>
      <translation>gabyň örtügi</translation>
    </message>
    <message>
      <source>life</source>
      <translation>ýaşaýyş</translation>
    </message>
    <message>
      <source>lift</source>
      <translation>ýokary götermek</translation>
    </message>
    <message>
      <source>lighthouse</source>
      <translation>deňiz çyrasy</translation>
    </message>
    <message>
      <source>like</source>
      <translation>halamak</translation>
    </message>
    <message>
      <source>limit</source>
      <translation>çäk</translation>
    </message>
    <message>
      <source>line</source>
      <translation>çyzyk</translation>
    </message>
    <message>
      <source>link</source>
      <translation>baglanyşyk</translation>
    </message>
    <message>
      <source>list item</source>
      <translation>sanaw bendi</translation>
    </message>
    <message>
      <source>listing</source>
      <translation>jikme-jik sanaw</translation>
    </message>
    <message>
      <source>live</source>
      <translation>göni ýaýlym</translation>
    </message>
    <message>
      <source>livestock</source>
      <translation>mal-gara</translation>
    </message>
    <message>
      <source>living room</source>
      <translation>myhman otagy</translation>
    </message>
    <message>
      <source>loaf</source>
      <translation>çörek</translation>
    </message>
    <message>
      <source>locked</source>
      <translation>gulply</translation>
    </message>
    <message>
      <source>log</source>
      <translation>töňňe</translation>
    </message>
    <message>
      <source>look</source>
      <translation>göz aýlamak</translation>
    </message>
    <message>
      <source>look after</source>
      <translation>ideg etmek</translation>
    </message>
    <message>
      <source>lose</source>
      <translation>ýitirmek</translation>
    </message>
    <message>
      <source>lose weight</source>
      <translation>horlanmak</translation>
    </message>
    <message>
      <source>loud</source>
      <translation>ses barada</translation>
    </message>
    <message>
      <source>love</source>
      <translation>söýgi</translation>
    </message>
    <message>
      <source>low</source>
      <translation>beýik däl</translation>
    </message>
    <message>
      <source>lower</source>
      <translation>peseltmek</translation>
    </message>
    <message>
      <source>luck</source>
      <translation>bagt</translation>
    </message>
    <message>
      <source>lute</source>
      <translation>kirişli saz guraly</translation>
    </message>
    <message>
      <source>machine</source>
      <translation>stanok</translation>
    </message>
    <message>
      <source>magnitude</source>
      <translation>ýer titremäniň güýji</translation>
    </message>
    <message>
      <source>maintenance</source>
      <translation>tehniki hyzmat</translation>
    </message>
    <message>
      <source>make do</source>
      <translation>kanagat etmek</translation>
    </message>
    <message>
      <source>management</source>
      <translation>dolandyryş</translation>
    </message>
    <message>
      <source>mandate</source>
      <translation>hossarlyk dolandyryşy</translation>
    </message>
    <message>
      <source>mantle</source>
      <translation>ýer gatlagy</translation>
    </message>
    <message>
      <source>mark</source>
      <translation>bellik</translation>
    </message>
    <message>
      <source>marked as another language</source>
      <translation>başga dil diýlip bellenen</translation>
    </message>
    <message>
      <source>marked not to translate</source>
      <translation>terjime edilmesin diýlip bellenen</translation>
    </message>
    <message>
      <source>market</source>
      <translation>söwda ýeri</translation>
    </message>
    <message>
      <source>markup that is not understood</source>
      <translation>düşnüksiz belgileme</translation>
    </message>
    <message>
      <source>means</source>
      <translation>serişde</translation>
    </message>
    <message>
      <source>measure</source>
      <translation>çäre</translation>
    </message>
    <message>
      <source>medal</source>
      <translation>sylag</translation>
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
      <source>meeting</source>
      <translation>duşuşyk</translation>
    </message>
    <message>
      <source>melody</source>
      <translation>heň</translation>
    </message>
    <message>
      <source>member of parliament</source>
      <translation>mejlis agzasy</translation>
    </message>
    <message>
      <source>membrane</source>
      <translation>ýuka perde</translation>
    </message>
    <message>
      <source>metal</source>
      <translation>metal</translation>
    </message>
    <message>
      <source>military</source>
      <translation>harby iş</translation>
    </message>
    <message>
      <source>military unit</source>
      <translation>harby</translation>
    </message>
    <message>
      <source>mince</source>
      <translation>ownuk dogramak</translation>
    </message>
    <message>
      <source>mine</source>
      <translation>kän</translation>
    </message>
    <message>
      <source>miss</source>
      <translation>sypdyrmak</translation>
    </message>
    <message>
      <source>mix</source>
      <translation>biri-birine goşulmak</translation>
    </message>
    <message>
      <source>mockery</source>
      <translation>ýaňsy</translation>
    </message>
    <message>
      <source>moon</source>
      <translation>asman jisimi</translation>
    </message>
    <message>
      <source>more</source>
      <translation>has köp</translation>
    </message>
    <message>
      <source>mortar</source>
      <translation>gurluşyk garyndysy</translation>
    </message>
    <message>
      <source>mortar gun</source>
      <translation>ýarag</translation>
    </message>
    <message>
      <source>moth</source>
      <translation>gije kebelegi</translation>
    </message>
    <message>
      <source>mouth</source>
      <translation>beden agzasy</translation>
    </message>
    <message>
      <source>movement</source>
      <translation>sungat, pikir hereketi</translation>
    </message>
    <message>
      <source>multiplication</source>
      <translation>matematikada</translation>
    </message>
    <message>
      <source>multiply</source>
      <translation>matematikada</translation>
    </message>
    <message>
      <source>mushroom</source>
      <translation>kömelek</translation>
    </message>
    <message>
      <source>music</source>
      <translation>saz</translation>
    </message>
    <message>
      <source>mystery</source>
      <translation>syr</translation>
    </message>
    <message>
      <source>naive</source>
      <translation>ynanjaň</translation>
    </message>
    <message>
      <source>naivety</source>
      <translation>ynanjaňlyk</translation>
    </message>
    <message>
      <source>name</source>
      <translation>has at</translation>
    </message>
    <message>
      <source>nap</source>
      <translation>ymyzganma</translation>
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
      <source>nerve</source>
      <translation>nerw</translation>
    </message>
    <message>
      <source>net</source>
      <translation>balyk tory</translation>
    </message>
    <message>
      <source>net amount</source>
      <translation>arassa möçber</translation>
    </message>
    <message>
      <source>network</source>
      <translation>aragatnaşyk ulgamy</translation>
    </message>
    <message>
      <source>next</source>
      <translation>indiki</translation>
    </message>
    <message>
      <source>no dictionary entry</source>
      <translation>sözlükde ýok</translation>
    </message>
    <message>
      <source>no dictionary leads from {0} to {1}</source>
      <translation>{0} → {1} ugrunda sözlük ýok</translation>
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
      <source>not spare</source>
      <translation>gaýgyrmazlyk</translation>
    </message>
    <message>
      <source>note</source>
      <translation>bellik</translation>
    </message>
    <message>
      <source>notice</source>
      <translation>aňmak</translation>
    </message>
    <message>
      <source>noun</source>
      <translation>at</translation>
    </message>
    <message>
      <source>nucleus</source>
      <translation>ýadro</translation>
    </message>
    <message>
      <source>number</source>
      <translation>san</translation>
    </message>
    <message>
      <source>number plate</source>
      <translation>ulag belgisi</translation>
    </message>
    <message>
      <source>numbered</source>
      <translation>belgili</translation>
    </message>
    <message>
      <source>nut</source>
      <translation>boltuň jübüti</translation>
    </message>
    <message>
      <source>oar</source>
      <translation>gaýykda</translation>
    </message>
    <message>
      <source>object</source>
      <translation>ýeňiş düşüm</translation>
    </message>
    <message>
      <source>obstacle</source>
      <translation>päsgelçilik</translation>
    </message>
    <message>
      <source>october</source>
      <translation>ýylyň 10-njy aýy</translation>
    </message>
    <message>
      <source>offend</source>
      <translation>göwnüne degmek</translation>
    </message>
    <message>
      <source>office</source>
      <translation>edara; wezipe</translation>
    </message>
    <message>
      <source>old</source>
      <translation>täze däl</translation>
    </message>
    <message>
      <source>open</source>
      <translation>ýapygy açmak</translation>
    </message>
    <message>
      <source>operate</source>
      <translation>işlemek (enjam)</translation>
    </message>
    <message>
      <source>opinion</source>
      <translation>pikir</translation>
    </message>
    <message>
      <source>opposite</source>
      <translation>ters</translation>
    </message>
    <message>
      <source>order</source>
      <translation>tertip</translation>
    </message>
    <message>
      <source>ordinal</source>
      <translation>tertip san</translation>
    </message>
    <message>
      <source>ore</source>
      <translation>magdan</translation>
    </message>
    <message>
      <source>organise</source>
      <translation>guramak</translation>
    </message>
    <message>
      <source>organization</source>
      <translation>gurama</translation>
    </message>
    <message>
      <source>oven</source>
      <translation>bişiriş peji</translation>
    </message>
    <message>
      <source>overalls</source>
      <translation>iş eşigi</translation>
    </message>
    <message>
      <source>overturn</source>
      <translation>karary ýatyrmak</translation>
    </message>
    <message>
      <source>page margin</source>
      <translation>sahypa gyrasy</translation>
    </message>
    <message>
      <source>paid</source>
      <translation>tölegli</translation>
    </message>
    <message>
      <source>pain</source>
      <translation>agyry</translation>
    </message>
    <message>
      <source>painting</source>
      <translation>nakgaşlyk eseri</translation>
    </message>
    <message>
      <source>pair</source>
      <translation>jübüt</translation>
    </message>
    <message>
      <source>palm and fingers</source>
      <translation>aýa we barmaklar</translation>
    </message>
    <message>
      <source>parlour</source>
      <translation>hyzmat ýeri</translation>
    </message>
    <message>
      <source>part</source>
      <translation>bölek</translation>
    </message>
    <message>
      <source>part of the text is not translated yet; export when it is done</source>
      <translation>tekstiň bir bölegi heniz terjime edilmedi; gutaranda eksport ediň</translation>
    </message>
    <message>
      <source>party</source>
      <translation>kabul edişlik</translation>
    </message>
    <message>
      <source>pass</source>
      <translation>topy geçirme</translation>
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
      <source>paste</source>
      <translation>buferden goýmak</translation>
    </message>
    <message>
      <source>peak</source>
      <translation>dag depesi</translation>
    </message>
    <message>
      <source>peel</source>
      <translation>gabygyny aýyrmak</translation>
    </message>
    <message>
      <source>perfect</source>
      <translation>netijeli öten zaman</translation>
    </message>
    <message>
      <source>period</source>
      <translation>döwür</translation>
    </message>
    <message>
      <source>permission</source>
      <translation>rugsat</translation>
    </message>
    <message>
      <source>personal</source>
      <translation>at çalyşmasy</translation>
    </message>
    <message>
      <source>phone</source>
      <translation>jaň etmek</translation>
    </message>
    <message>
      <source>photograph</source>
      <translation>surata almak</translation>
    </message>
    <message>
      <source>pick up</source>
      <translation>ýerden götermek</translation>
    </message>
    <message>
      <source>picture</source>
      <translation>surat</translation>
    </message>
    <message>
      <source>piece</source>
      <translation>bölek</translation>
    </message>
    <message>
      <source>pill</source>
      <translation>derman</translation>
    </message>
    <message>
      <source>pitch</source>
      <translation>oýun meýdany</translation>
    </message>
    <message>
      <source>pity</source>
      <translation>nebsi agyrmak</translation>
    </message>
    <message>
      <source>plane</source>
      <translation>agaç ussasynyň guraly</translation>
    </message>
    <message>
      <source>plant</source>
      <translation>ýere ekmek</translation>
    </message>
    <message>
      <source>planting</source>
      <translation>nahal ekme</translation>
    </message>
    <message>
      <source>play</source>
      <translation>saz ýerine ýetirmek</translation>
    </message>
    <message>
      <source>plug</source>
      <translation>elektrikde</translation>
    </message>
    <message>
      <source>plural</source>
      <translation>köplük san</translation>
    </message>
    <message>
      <source>point</source>
      <translation>nokat; mesele</translation>
    </message>
    <message>
      <source>pointing</source>
      <translation>görkezme</translation>
    </message>
    <message>
      <source>police</source>
      <translation>polisiýa</translation>
    </message>
    <message>
      <source>political</source>
      <translation>syýasy</translation>
    </message>
    <message>
      <source>politics</source>
      <translation>syýasat</translation>
    </message>
    <message>
      <source>poppy</source>
      <translation>gül</translation>
    </message>
    <message>
      <source>portray</source>
      <translation>rol oýnamak</translation>
    </message>
    <message>
      <source>positive</source>
      <translation>barlyk</translation>
    </message>
    <message>
      <source>post</source>
      <translation>gulluk ýeri</translation>
    </message>
    <message>
      <source>postposition</source>
      <translation>sözsoňy kömekçi</translation>
    </message>
    <message>
      <source>practice</source>
      <translation>amal</translation>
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
      <source>presenter</source>
      <translation>alypbaryjy</translation>
    </message>
    <message>
      <source>president</source>
      <translation>döwlet baştutany</translation>
    </message>
    <message>
      <source>press</source>
      <translation>üstünden basmak</translation>
    </message>
    <message>
      <source>pressure</source>
      <translation>basyş</translation>
    </message>
    <message>
      <source>presumed past</source>
      <translation>nämälim öten zaman</translation>
    </message>
    <message>
      <source>print</source>
      <translation>çap etmek</translation>
    </message>
    <message>
      <source>prison</source>
      <translation>türmede</translation>
    </message>
    <message>
      <source>private</source>
      <translation>hususy</translation>
    </message>
    <message>
      <source>privatise</source>
      <translation>hususylaşdyrmak</translation>
    </message>
    <message>
      <source>prize</source>
      <translation>baýrak</translation>
    </message>
    <message>
      <source>process</source>
      <translation>gaýtadan işlemek</translation>
    </message>
    <message>
      <source>processing</source>
      <translation>gaýtadan işleme</translation>
    </message>
    <message>
      <source>procession</source>
      <translation>dabaraly ýöriş</translation>
    </message>
    <message>
      <source>product</source>
      <translation>önüm</translation>
    </message>
    <message>
      <source>production</source>
      <translation>önümçilik</translation>
    </message>
    <message>
      <source>prolong</source>
      <translation>möhleti artdyrmak</translation>
    </message>
    <message>
      <source>promise</source>
      <translation>wada</translation>
    </message>
    <message>
      <source>pronoun</source>
      <translation>çalyşma</translation>
    </message>
    <message>
      <source>propeller</source>
      <translation>aýlanýan ganat</translation>
    </message>
    <message>
      <source>property</source>
      <translation>emläk</translation>
    </message>
    <message>
      <source>protest</source>
      <translation>nägilelik çäresi</translation>
    </message>
    <message>
      <source>provision</source>
      <translation>kanun düzgüni</translation>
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
      <translation>dartmak</translation>
    </message>
    <message>
      <source>punctuation</source>
      <translation>dyngy belgisi</translation>
    </message>
    <message>
      <source>punishment</source>
      <translation>temmi</translation>
    </message>
    <message>
      <source>pure</source>
      <translation>arassa</translation>
    </message>
    <message>
      <source>purity</source>
      <translation>arassalyk</translation>
    </message>
    <message>
      <source>pursue</source>
      <translation>maksat yzarlamak</translation>
    </message>
    <message>
      <source>quantity</source>
      <translation>nämälim</translation>
    </message>
    <message>
      <source>quatrain</source>
      <translation>halk dörtlemesi</translation>
    </message>
    <message>
      <source>question</source>
      <translation>sorag ownuk bölegi</translation>
    </message>
    <message>
      <source>queue</source>
      <translation>nobat</translation>
    </message>
    <message>
      <source>quit</source>
      <translation>el çekmek</translation>
    </message>
    <message>
      <source>raid</source>
      <translation>çozuş</translation>
    </message>
    <message>
      <source>raise</source>
      <translation>ösdürip ýetişdirmek</translation>
    </message>
    <message>
      <source>ram</source>
      <translation>erkek goýun</translation>
    </message>
    <message>
      <source>range</source>
      <translation>dürlülik</translation>
    </message>
    <message>
      <source>rape</source>
      <translation>jynsy zorluk</translation>
    </message>
    <message>
      <source>rate</source>
      <translation>göterim, dereje</translation>
    </message>
    <message>
      <source>ratio</source>
      <translation>gatnaşyk</translation>
    </message>
    <message>
      <source>read</source>
      <translation>ýazgyny okamak</translation>
    </message>
    <message>
      <source>receipt</source>
      <translation>töleg haty</translation>
    </message>
    <message>
      <source>receiver</source>
      <translation>enjam</translation>
    </message>
    <message>
      <source>recipe</source>
      <translation>naharyň taýýarlanyşy</translation>
    </message>
    <message>
      <source>reconnaissance</source>
      <translation>harby aňtaw</translation>
    </message>
    <message>
      <source>record</source>
      <translation>hasaba almak</translation>
    </message>
    <message>
      <source>recording</source>
      <translation>ses, şekil</translation>
    </message>
    <message>
      <source>reed</source>
      <translation>batga ösümligi</translation>
    </message>
    <message>
      <source>reflexive</source>
      <translation>özlük dereje</translation>
    </message>
    <message>
      <source>regime</source>
      <translation>dolandyryş düzgüni</translation>
    </message>
    <message>
      <source>regiment</source>
      <translation>harby bölüm</translation>
    </message>
    <message>
      <source>register</source>
      <translation>hasaba alyş depderi</translation>
    </message>
    <message>
      <source>registration</source>
      <translation>hasaba alyş</translation>
    </message>
    <message>
      <source>regulate</source>
      <translation>kadalaşdyrmak</translation>
    </message>
    <message>
      <source>relations</source>
      <translation>gatnaşyklar</translation>
    </message>
    <message>
      <source>relay</source>
      <translation>habar ýetirmek</translation>
    </message>
    <message>
      <source>release</source>
      <translation>boşatma</translation>
    </message>
    <message>
      <source>religion</source>
      <translation>din</translation>
    </message>
    <message>
      <source>remote</source>
      <translation>uzakdan dolandyryjy</translation>
    </message>
    <message>
      <source>remove</source>
      <translation>aýyrmak</translation>
    </message>
    <message>
      <source>render</source>
      <translation>hyzmat etmek</translation>
    </message>
    <message>
      <source>rent</source>
      <translation>kärendesine almak</translation>
    </message>
    <message>
      <source>repair shop</source>
      <translation>ussahana</translation>
    </message>
    <message>
      <source>repaired from a {percent}% match</source>
      <translation>{percent}% gabat gelmeden düzedildi</translation>
    </message>
    <message>
      <source>repel</source>
      <translation>yzyna serpikdirmek</translation>
    </message>
    <message>
      <source>reply</source>
      <translation>jogap bermek</translation>
    </message>
    <message>
      <source>reported past</source>
      <translation>daş öten zaman</translation>
    </message>
    <message>
      <source>representation</source>
      <translation>wekilçilik</translation>
    </message>
    <message>
      <source>reside</source>
      <translation>mesgen tutmak</translation>
    </message>
    <message>
      <source>resource</source>
      <translation>baýlyk</translation>
    </message>
    <message>
      <source>respect</source>
      <translation>jähet</translation>
    </message>
    <message>
      <source>return</source>
      <translation>gaýdyp gelmek</translation>
    </message>
    <message>
      <source>reward</source>
      <translation>sylag</translation>
    </message>
    <message>
      <source>rice</source>
      <translation>tüwi</translation>
    </message>
    <message>
      <source>right</source>
      <translation>ýalňyş däl</translation>
    </message>
    <message>
      <source>ring</source>
      <translation>jyňňyrdamak</translation>
    </message>
    <message>
      <source>rink</source>
      <translation>buz meýdançasy</translation>
    </message>
    <message>
      <source>rise</source>
      <translation>ýokary galmak</translation>
    </message>
    <message>
      <source>riverbed</source>
      <translation>derýa hanasy</translation>
    </message>
    <message>
      <source>rob</source>
      <translation>talamak</translation>
    </message>
    <message>
      <source>role</source>
      <translation>eser gahrymany</translation>
    </message>
    <message>
      <source>roll out</source>
      <translation>hamyr ýaýmak</translation>
    </message>
    <message>
      <source>rookie</source>
      <translation>tejribesiz</translation>
    </message>
    <message>
      <source>round</source>
      <translation>aýlaw</translation>
    </message>
    <message>
      <source>row</source>
      <translation>hatar</translation>
    </message>
    <message>
      <source>rubber</source>
      <translation>kauçuk</translation>
    </message>
    <message>
      <source>rule</source>
      <translation>düzgün</translation>
    </message>
    <message>
      <source>rule out</source>
      <translation>hasapdan çykarmak</translation>
    </message>
    <message>
      <source>ruler</source>
      <translation>çyzgyç</translation>
    </message>
    <message>
      <source>runway</source>
      <translation>uçar ýoly</translation>
    </message>
    <message>
      <source>rust</source>
      <translation>pos</translation>
    </message>
    <message>
      <source>sacrifice</source>
      <translation>sadaka</translation>
    </message>
    <message>
      <source>safe</source>
      <translation>pul sandygy</translation>
    </message>
    <message>
      <source>safety</source>
      <translation>howpsuzlyk</translation>
    </message>
    <message>
      <source>sake</source>
      <translation>hatyrasyna</translation>
    </message>
    <message>
      <source>sale</source>
      <translation>arzanladyş</translation>
    </message>
    <message>
      <source>sample</source>
      <translation>nusga</translation>
    </message>
    <message>
      <source>satellite</source>
      <translation>emeli hemra</translation>
    </message>
    <message>
      <source>save</source>
      <translation>faýla ýazmak</translation>
    </message>
    <message>
      <source>saved</source>
      <translation>ýatda saklandy</translation>
    </message>
    <message>
      <source>savings</source>
      <translation>tygşytlanan pul</translation>
    </message>
    <message>
      <source>scale</source>
      <translation>möçber; teňňe</translation>
    </message>
    <message>
      <source>scan</source>
      <translation>skanirlemek</translation>
    </message>
    <message>
      <source>scanner</source>
      <translation>şekil enjamy</translation>
    </message>
    <message>
      <source>scatter</source>
      <translation>pytratmak</translation>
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
      <source>score</source>
      <translation>gol geçirmek</translation>
    </message>
    <message>
      <source>scratch</source>
      <translation>dyrnaçaklamak</translation>
    </message>
    <message>
      <source>screen</source>
      <translation>kinoda</translation>
    </message>
    <message>
      <source>script</source>
      <translation>elipbiý</translation>
    </message>
    <message>
      <source>search</source>
      <translation>gözlemek</translation>
    </message>
    <message>
      <source>search a place</source>
      <translation>döküş geçirmek</translation>
    </message>
    <message>
      <source>season</source>
      <translation>pasyl</translation>
    </message>
    <message>
      <source>seat</source>
      <translation>oturgyç</translation>
    </message>
    <message>
      <source>secret</source>
      <translation>ýaşyryn</translation>
    </message>
    <message>
      <source>section</source>
      <translation>jemgyýet gatlagy</translation>
    </message>
    <message>
      <source>seed</source>
      <translation>şänik</translation>
    </message>
    <message>
      <source>seizure</source>
      <translation>tutgaý</translation>
    </message>
    <message>
      <source>semester</source>
      <translation>ýarymýyl</translation>
    </message>
    <message>
      <source>send</source>
      <translation>ugratmak</translation>
    </message>
    <message>
      <source>separate</source>
      <translation>aýry goýmak</translation>
    </message>
    <message>
      <source>server</source>
      <translation>kompýuter</translation>
    </message>
    <message>
      <source>service</source>
      <translation>hyzmat</translation>
    </message>
    <message>
      <source>set</source>
      <translation>toplum</translation>
    </message>
    <message>
      <source>set fire</source>
      <translation>ot bermek</translation>
    </message>
    <message>
      <source>set up</source>
      <translation>gurnamak</translation>
    </message>
    <message>
      <source>setting</source>
      <translation>sazlama</translation>
    </message>
    <message>
      <source>settle</source>
      <translation>mesgen tutmak</translation>
    </message>
    <message>
      <source>sew</source>
      <translation>iňňe bilen birikdirmek</translation>
    </message>
    <message>
      <source>sewing</source>
      <translation>tikinçilik</translation>
    </message>
    <message>
      <source>shaving</source>
      <translation>ýonuşga</translation>
    </message>
    <message>
      <source>she or it</source>
      <translation>ol</translation>
    </message>
    <message>
      <source>sheep</source>
      <translation>haýwan</translation>
    </message>
    <message>
      <source>shelter</source>
      <translation>pena bermek</translation>
    </message>
    <message>
      <source>shoot</source>
      <translation>pudak; ok atmak</translation>
    </message>
    <message>
      <source>shore</source>
      <translation>kenar</translation>
    </message>
    <message>
      <source>shovel</source>
      <translation>pil</translation>
    </message>
    <message>
      <source>show</source>
      <translation>tomaşa</translation>
    </message>
    <message>
      <source>shrewd</source>
      <translation>mekir</translation>
    </message>
    <message>
      <source>shuttle</source>
      <translation>gulluk awtobusy</translation>
    </message>
    <message>
      <source>sift</source>
      <translation>elekden geçirmek</translation>
    </message>
    <message>
      <source>sifted</source>
      <translation>elekden geçmek</translation>
    </message>
    <message>
      <source>sight</source>
      <translation>görüş ukyby</translation>
    </message>
    <message>
      <source>sign</source>
      <translation>belgi</translation>
    </message>
    <message>
      <source>sing</source>
      <translation>aýdym aýtmak</translation>
    </message>
    <message>
      <source>sit</source>
      <translation>aşak oturmak</translation>
    </message>
    <message>
      <source>situation</source>
      <translation>ýagdaý</translation>
    </message>
    <message>
      <source>size</source>
      <translation>ölçeg</translation>
    </message>
    <message>
      <source>skewer</source>
      <translation>kebap çybygy</translation>
    </message>
    <message>
      <source>skin</source>
      <translation>deri</translation>
    </message>
    <message>
      <source>skin bag</source>
      <translation>meşik</translation>
    </message>
    <message>
      <source>skip</source>
      <translation>galdyryp geçmek</translation>
    </message>
    <message>
      <source>skirt</source>
      <translation>egin-eşik</translation>
    </message>
    <message>
      <source>slab</source>
      <translation>ýasy bölek</translation>
    </message>
    <message>
      <source>sleeve</source>
      <translation>eşikde</translation>
    </message>
    <message>
      <source>slow</source>
      <translation>ýuwaş</translation>
    </message>
    <message>
      <source>small change</source>
      <translation>ownuk pul</translation>
    </message>
    <message>
      <source>smoke</source>
      <translation>çilim çekmek</translation>
    </message>
    <message>
      <source>snap</source>
      <translation>üzülmek</translation>
    </message>
    <message>
      <source>so many each</source>
      <translation>paýlaýyş san</translation>
    </message>
    <message>
      <source>soil</source>
      <translation>ýeriň üst gatlagy</translation>
    </message>
    <message>
      <source>sole</source>
      <translation>aýagyň aşagy</translation>
    </message>
    <message>
      <source>solid</source>
      <translation>suwuk däl</translation>
    </message>
    <message>
      <source>solve</source>
      <translation>jogabyny tapmak</translation>
    </message>
    <message>
      <source>song</source>
      <translation>aýdym</translation>
    </message>
    <message>
      <source>source</source>
      <translation>çeşme</translation>
    </message>
    <message>
      <source>sowing</source>
      <translation>tohum sepme</translation>
    </message>
    <message>
      <source>space</source>
      <translation>kosmos</translation>
    </message>
    <message>
      <source>special</source>
      <translation>ýörite</translation>
    </message>
    <message>
      <source>speech</source>
      <translation>çykyş</translation>
    </message>
    <message>
      <source>speed</source>
      <translation>tizlik</translation>
    </message>
    <message>
      <source>spend</source>
      <translation>wagt sarp etmek</translation>
    </message>
    <message>
      <source>spicy</source>
      <translation>burçly</translation>
    </message>
    <message>
      <source>spoil</source>
      <translation>zaýalamak</translation>
    </message>
    <message>
      <source>sport</source>
      <translation>sport</translation>
    </message>
    <message>
      <source>spouse</source>
      <translation>ýanýoldaş</translation>
    </message>
    <message>
      <source>spray</source>
      <translation>pürkmek</translation>
    </message>
    <message>
      <source>spread</source>
      <translation>çalmak</translation>
    </message>
    <message>
      <source>square</source>
      <translation>meýdança; inedördül</translation>
    </message>
    <message>
      <source>staff</source>
      <translation>işgär</translation>
    </message>
    <message>
      <source>stamp</source>
      <translation>poçtada</translation>
    </message>
    <message>
      <source>stand</source>
      <translation>dik durmak</translation>
    </message>
    <message>
      <source>stanza</source>
      <translation>goşguda</translation>
    </message>
    <message>
      <source>state</source>
      <translation>beýan etmek</translation>
    </message>
    <message>
      <source>stated as fact</source>
      <translation>habarlyk goşulmasy</translation>
    </message>
    <message>
      <source>statement</source>
      <translation>beýannama</translation>
    </message>
    <message>
      <source>steal</source>
      <translation>ogurlamak</translation>
    </message>
    <message>
      <source>still</source>
      <translation>entek</translation>
    </message>
    <message>
      <source>still checking…</source>
      <translation>barlag dowam edýär…</translation>
    </message>
    <message>
      <source>stimulate</source>
      <translation>herekete getirmek</translation>
    </message>
    <message>
      <source>sting</source>
      <translation>çakmak</translation>
    </message>
    <message>
      <source>stop</source>
      <translation>saklanmak</translation>
    </message>
    <message>
      <source>stove</source>
      <translation>nahar bişirilýän ýer</translation>
    </message>
    <message>
      <source>straight</source>
      <translation>göni</translation>
    </message>
    <message>
      <source>strait</source>
      <translation>deňiz geçelgesi</translation>
    </message>
    <message>
      <source>stream</source>
      <translation>akar suw</translation>
    </message>
    <message>
      <source>strict</source>
      <translation>berk</translation>
    </message>
    <message>
      <source>structure</source>
      <translation>gurluş</translation>
    </message>
    <message>
      <source>study</source>
      <translation>sapak taýýarlamak</translation>
    </message>
    <message>
      <source>subsist</source>
      <translation>gün görmek</translation>
    </message>
    <message>
      <source>substance</source>
      <translation>jisim</translation>
    </message>
    <message>
      <source>subtle</source>
      <translation>näzik</translation>
    </message>
    <message>
      <source>subtraction</source>
      <translation>matematikada</translation>
    </message>
    <message>
      <source>suffer</source>
      <translation>sezewar bolmak</translation>
    </message>
    <message>
      <source>suffix</source>
      <translation>goşulma</translation>
    </message>
    <message>
      <source>sugar</source>
      <translation>gant</translation>
    </message>
    <message>
      <source>suitable</source>
      <translation>amatly</translation>
    </message>
    <message>
      <source>summit</source>
      <translation>ýokary derejeli duşuşyk</translation>
    </message>
    <message>
      <source>sunday</source>
      <translation>ýekşenbe</translation>
    </message>
    <message>
      <source>supply</source>
      <translation>bazara çykarma</translation>
    </message>
    <message>
      <source>supporter</source>
      <translation>goldaýjy</translation>
    </message>
    <message>
      <source>suppress</source>
      <translation>basyp ýatyrmak</translation>
    </message>
    <message>
      <source>surroundings</source>
      <translation>töwerek</translation>
    </message>
    <message>
      <source>swab</source>
      <translation>lukmançylyk pagtasy</translation>
    </message>
    <message>
      <source>sweet</source>
      <translation>süýji</translation>
    </message>
    <message>
      <source>switch off</source>
      <translation>enjamy duruzmak</translation>
    </message>
    <message>
      <source>switch on</source>
      <translation>enjamy işletmek</translation>
    </message>
    <message>
      <source>symbol</source>
      <translation>ýazuw belgisi</translation>
    </message>
    <message>
      <source>symptom</source>
      <translation>alamat</translation>
    </message>
    <message>
      <source>system</source>
      <translation>ulgam</translation>
    </message>
    <message>
      <source>table</source>
      <translation>tablisa</translation>
    </message>
    <message>
      <source>tail</source>
      <translation>haýwanda</translation>
    </message>
    <message>
      <source>take</source>
      <translation>ele almak</translation>
    </message>
    <message>
      <source>take medicine</source>
      <translation>derman içmek</translation>
    </message>
    <message>
      <source>take out</source>
      <translation>daşyna almak</translation>
    </message>
    <message>
      <source>take part</source>
      <translation>gatnaşmak</translation>
    </message>
    <message>
      <source>talks</source>
      <translation>gepleşikler</translation>
    </message>
    <message>
      <source>tall</source>
      <translation>beýik</translation>
    </message>
    <message>
      <source>tank</source>
      <translation>suwuklyk gaby</translation>
    </message>
    <message>
      <source>teacher</source>
      <translation>mugallym</translation>
    </message>
    <message>
      <source>team</source>
      <translation>topar</translation>
    </message>
    <message>
      <source>tear</source>
      <translation>gözýaş</translation>
    </message>
    <message>
      <source>tease</source>
      <translation>degişmek</translation>
    </message>
    <message>
      <source>temper</source>
      <translation>gahar</translation>
    </message>
    <message>
      <source>tension</source>
      <translation>dartgynlylyk</translation>
    </message>
    <message>
      <source>term</source>
      <translation>möhlet</translation>
    </message>
    <message>
      <source>territory</source>
      <translation>ýurduň çägi</translation>
    </message>
    <message>
      <source>testimony</source>
      <translation>görkezme</translation>
    </message>
    <message>
      <source>the cue at {0} has {1} lines</source>
      <translation>{0} pursadyndaky subtitrde {1} setir bar</translation>
    </message>
    <message>
      <source>the cue at {0} is too fast: {1} characters a second</source>
      <translation>{0} pursadyndaky subtitr gaty çalt: sekuntda {1} nyşan</translation>
    </message>
    <message>
      <source>the default profile cannot be renamed; copy it under the new name</source>
      <translation>esasy profiliň adyny üýtgedip bolmaýar; ony täze at bilen göçüriň</translation>
    </message>
    <message>
      <source>the glossary has {0}</source>
      <translation>glossariýde şeýle: {0}</translation>
    </message>
    <message>
      <source>the header in row {0} does not name a column for each of {1}</source>
      <translation>{0} belgili setirdäki sözbaşy şularyň her biri üçin sütün görkezmeýär: {1}</translation>
    </message>
    <message>
      <source>the language of {0} cannot be recognised as one of {1}; name it</source>
      <translation>{0} üçin dil şularyň biri hökmünde tanalmady: {1}; dili görkeziň</translation>
    </message>
    <message>
      <source>the language of {0} cannot be recognised: it may be {1}; name it</source>
      <translation>{0} üçin dil tanalmady: {1} bolup biler; dili görkeziň</translation>
    </message>
    <message>
      <source>the msgstr of {0} are in {1} and were kept; --msgstr translates them</source>
      <translation>{0} faýlyndaky msgstr tekstleri {1} dilinde we saklandy; --msgstr olary terjime edýär</translation>
    </message>
    <message>
      <source>the name of a sheet</source>
      <translation>iş sahypasynyň ady</translation>
    </message>
    <message>
      <source>the negation of {0} is not in the translation</source>
      <translation>{0} sözündäki ýokluk terjimede ýok</translation>
    </message>
    <message>
      <source>the original file inside {0} is damaged; export the job again</source>
      <translation>{0} içindäki asyl faýl zaýalanan; işi täzeden eksport ediň</translation>
    </message>
    <message>
      <source>the same source was translated before as: {0}</source>
      <translation>şol bir çeşme öň şeýle terjime edildi: {0}</translation>
    </message>
    <message>
      <source>the sixth column says `hidden` or nothing, not {0}</source>
      <translation>altynjy sütünde {0} däl, `hidden` ýazylmaly ýa-da sütün boş bolmaly</translation>
    </message>
    <message>
      <source>the source and the target are the same language, {0}</source>
      <translation>çeşme we terjime dili birmeňzeş: {0}</translation>
    </message>
    <message>
      <source>the source now has {0} paragraphs and its file has {1}; undo that change</source>
      <translation>çeşmede indi {0}, faýlynda bolsa {1} abzas bar; şol üýtgetmäni yza alyň</translation>
    </message>
    <message>
      <source>the translation is a copy of the source</source>
      <translation>terjime çeşmäniň göçürmesi</translation>
    </message>
    <message>
      <source>the translation is empty</source>
      <translation>terjime boş</translation>
    </message>
    <message>
      <source>the translation is {0}; end the name {1} with {2}</source>
      <translation>terjimäniň formaty: {0}; {1} adyny {2} bilen gutaryň</translation>
    </message>
    <message>
      <source>there are two spaces in a row</source>
      <translation>yzly-yzyna iki boşluk bar</translation>
    </message>
    <message>
      <source>there is a space before a stop or a comma</source>
      <translation>nokatdan ýa-da oturdan öň boşluk bar</translation>
    </message>
    <message>
      <source>there is already a profile called {0}</source>
      <translation>{0} atly profil eýýäm bar</translation>
    </message>
    <message>
      <source>there is no profile called {0}</source>
      <translation>{0} atly profil ýok</translation>
    </message>
    <message>
      <source>thermometer</source>
      <translation>termometr</translation>
    </message>
    <message>
      <source>thesis</source>
      <translation>ylmy iş</translation>
    </message>
    <message>
      <source>they</source>
      <translation>III ýöňkeme köplük</translation>
    </message>
    <message>
      <source>thick</source>
      <translation>suwuk däl</translation>
    </message>
    <message>
      <source>thin</source>
      <translation>ýuka</translation>
    </message>
    <message>
      <source>thinness</source>
      <translation>arryklyk</translation>
    </message>
    <message>
      <source>this sentence was translated with other lexicons or settings; translate it again</source>
      <translation>bu sözlem başga sözlükler ýa-da sazlamalar bilen terjime edilipdir; täzeden terjime ediň</translation>
    </message>
    <message>
      <source>threshold</source>
      <translation>aşaky çäk</translation>
    </message>
    <message>
      <source>throat</source>
      <translation>bokurdak</translation>
    </message>
    <message>
      <source>throw</source>
      <translation>zyňmak</translation>
    </message>
    <message>
      <source>tidy</source>
      <translation>tertibe salmak</translation>
    </message>
    <message>
      <source>tie</source>
      <translation>daňmak</translation>
    </message>
    <message>
      <source>tile</source>
      <translation>örtük daşy</translation>
    </message>
    <message>
      <source>till</source>
      <translation>töleg ýeri</translation>
    </message>
    <message>
      <source>time</source>
      <translation>gezek; wagt</translation>
    </message>
    <message>
      <source>times</source>
      <translation>esse</translation>
    </message>
    <message>
      <source>title</source>
      <translation>sözbaşy</translation>
    </message>
    <message>
      <source>tone</source>
      <translation>äheň, öwüşgin</translation>
    </message>
    <message>
      <source>tonne</source>
      <translation>1000 kg</translation>
    </message>
    <message>
      <source>topic</source>
      <translation>tema</translation>
    </message>
    <message>
      <source>tornado</source>
      <translation>tüweleý</translation>
    </message>
    <message>
      <source>torpedo</source>
      <translation>suwasty ýarag</translation>
    </message>
    <message>
      <source>total</source>
      <translation>jemi</translation>
    </message>
    <message>
      <source>touch</source>
      <translation>galtaşma</translation>
    </message>
    <message>
      <source>tour</source>
      <translation>gezelenç</translation>
    </message>
    <message>
      <source>track</source>
      <translation>ýaryş ýoly</translation>
    </message>
    <message>
      <source>trade</source>
      <translation>söwda</translation>
    </message>
    <message>
      <source>training</source>
      <translation>türgenleşik</translation>
    </message>
    <message>
      <source>trample</source>
      <translation>depelemek</translation>
    </message>
    <message>
      <source>transfer</source>
      <translation>başga ýere geçirmek</translation>
    </message>
    <message>
      <source>translate</source>
      <translation>terjime etmek</translation>
    </message>
    <message>
      <source>transplant</source>
      <translation>agza geçirme</translation>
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
      <source>treat</source>
      <translation>hezzet etmek</translation>
    </message>
    <message>
      <source>tree</source>
      <translation>agaç</translation>
    </message>
    <message>
      <source>trial</source>
      <translation>synag</translation>
    </message>
    <message>
      <source>tribe</source>
      <translation>taýpa</translation>
    </message>
    <message>
      <source>trick</source>
      <translation>hile</translation>
    </message>
    <message>
      <source>trip</source>
      <translation>sapar</translation>
    </message>
    <message>
      <source>trunk</source>
      <translation>pilde</translation>
    </message>
    <message>
      <source>try</source>
      <translation>synanyşmak</translation>
    </message>
    <message>
      <source>tube</source>
      <translation>turba şekilli gap</translation>
    </message>
    <message>
      <source>turn</source>
      <translation>öwürmek</translation>
    </message>
    <message>
      <source>turn on</source>
      <translation>işletmek</translation>
    </message>
    <message>
      <source>turn out</source>
      <translation>mälim bolmak</translation>
    </message>
    <message>
      <source>turning</source>
      <translation>öwrüm</translation>
    </message>
    <message>
      <source>tv channel</source>
      <translation>telewideniýede</translation>
    </message>
    <message>
      <source>tv series</source>
      <translation>köp bölümli film</translation>
    </message>
    <message>
      <source>tyre</source>
      <translation>tigirde</translation>
    </message>
    <message>
      <source>undergo</source>
      <translation>başyndan geçmek</translation>
    </message>
    <message>
      <source>underpants</source>
      <translation>içki geýim</translation>
    </message>
    <message>
      <source>undo</source>
      <translation>amaly yzyna almak</translation>
    </message>
    <message>
      <source>unfamiliar</source>
      <translation>nätanyş</translation>
    </message>
    <message>
      <source>union</source>
      <translation>bileleşik</translation>
    </message>
    <message>
      <source>unit</source>
      <translation>ölçeg</translation>
    </message>
    <message>
      <source>unit {0} of {1} is not as it was exported; undo the change to its source</source>
      <translation>{1} faýlyndaky {0} birligi eksport edilişi ýaly däl; çeşmesindäki üýtgetmäni yza alyň</translation>
    </message>
    <message>
      <source>unknown encoding {0}; use a name such as utf-8 or windows-1254</source>
      <translation>näbelli kodlama: {0}; utf-8 ýa-da windows-1254 ýaly at ulanyň</translation>
    </message>
    <message>
      <source>unknown format {0}; use one of {1}</source>
      <translation>näbelli format: {0}; şularyň birini ulanyň: {1}</translation>
    </message>
    <message>
      <source>unknown language {0}; the languages are {1}</source>
      <translation>näbelli dil: {0}; diller: {1}</translation>
    </message>
    <message>
      <source>unknown script {0}; the scripts are {1} and {2}</source>
      <translation>näbelli elipbiý: {0}; elipbiýler: {1} we {2}</translation>
    </message>
    <message>
      <source>unknown subject {0}; the subjects are {1}</source>
      <translation>näbelli tema: {0}; temalar: {1}</translation>
    </message>
    <message>
      <source>unregistered</source>
      <translation>hasaba alynmadyk</translation>
    </message>
    <message>
      <source>untie</source>
      <translation>düwüni açmak</translation>
    </message>
    <message>
      <source>until</source>
      <translation>-a çenli</translation>
    </message>
    <message>
      <source>unwell</source>
      <translation>ýarawsyz</translation>
    </message>
    <message>
      <source>use</source>
      <translation>peýdalanmak</translation>
    </message>
    <message>
      <source>used by a formula</source>
      <translation>formulada ulanylýar</translation>
    </message>
    <message>
      <source>vaccinate</source>
      <translation>sanjym etmek</translation>
    </message>
    <message>
      <source>valid</source>
      <translation>hakyky</translation>
    </message>
    <message>
      <source>vehicle</source>
      <translation>ulag</translation>
    </message>
    <message>
      <source>verb</source>
      <translation>işlik</translation>
    </message>
    <message>
      <source>verdict</source>
      <translation>kazyýet karary</translation>
    </message>
    <message>
      <source>vest</source>
      <translation>içki geýim</translation>
    </message>
    <message>
      <source>victim</source>
      <translation>ejir çeken</translation>
    </message>
    <message>
      <source>vile</source>
      <translation>pis</translation>
    </message>
    <message>
      <source>vineyard</source>
      <translation>üzümçilik</translation>
    </message>
    <message>
      <source>violate</source>
      <translation>düzgüni bozmak</translation>
    </message>
    <message>
      <source>violence</source>
      <translation>zorluk</translation>
    </message>
    <message>
      <source>voltage</source>
      <translation>naprýaženiýe</translation>
    </message>
    <message>
      <source>volume</source>
      <translation>kitap</translation>
    </message>
    <message>
      <source>ward</source>
      <translation>hassahana bölümi</translation>
    </message>
    <message>
      <source>warehouse</source>
      <translation>ammar</translation>
    </message>
    <message>
      <source>watch</source>
      <translation>tomaşa etmek</translation>
    </message>
    <message>
      <source>watching</source>
      <translation>synlama</translation>
    </message>
    <message>
      <source>we</source>
      <translation>I ýöňkeme köplük</translation>
    </message>
    <message>
      <source>weak</source>
      <translation>ejiz</translation>
    </message>
    <message>
      <source>weaken</source>
      <translation>gowşamak</translation>
    </message>
    <message>
      <source>weakness</source>
      <translation>ejizlik</translation>
    </message>
    <message>
      <source>website</source>
      <translation>internetde</translation>
    </message>
    <message>
      <source>welding</source>
      <translation>metal birikdirme</translation>
    </message>
    <message>
      <source>wet</source>
      <translation>öl</translation>
    </message>
    <message>
      <source>win</source>
      <translation>ýeňmek</translation>
    </message>
    <message>
      <source>wipe</source>
      <translation>esgi bilen arassalamak</translation>
    </message>
    <message>
      <source>withdraw</source>
      <translation>yzyna almak; yza çekilmek</translation>
    </message>
    <message>
      <source>wolf</source>
      <translation>möjek</translation>
    </message>
    <message>
      <source>wonder</source>
      <translation>bilesi gelmek</translation>
    </message>
    <message>
      <source>word</source>
      <translation>kelime</translation>
    </message>
    <message>
      <source>work</source>
      <translation>iş etmek</translation>
    </message>
    <message>
      <source>worm</source>
      <translation>gurçuk</translation>
    </message>
    <message>
      <source>worry</source>
      <translation>alada etmek</translation>
    </message>
    <message>
      <source>writing</source>
      <translation>ýazylan zat</translation>
    </message>
    <message>
      <source>yawn</source>
      <translation>pallamak</translation>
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
      <source>your own</source>
      <translation>öz</translation>
    </message>
    <message>
      <source>yours</source>
      <translation>siziňki</translation>
    </message>
    <message>
      <source>{0} could not be translated: {1}</source>
      <translation>{0} terjime edilip bilinmedi: {1}</translation>
    </message>
    <message>
      <source>{0} has no files</source>
      <translation>{0} bukjasynda faýl ýok</translation>
    </message>
    <message>
      <source>{0} has no msgstr to translate; translate its msgid instead</source>
      <translation>{0} faýlynda terjime ediljek msgstr ýok; ýerine msgid tekstlerini terjime ediň</translation>
    </message>
    <message>
      <source>{0} has no rows of a term and its translation</source>
      <translation>{0} faýlynda adalgadan we terjimesinden ybarat setir ýok</translation>
    </message>
    <message>
      <source>{0} has no sentence in two of the languages {1}; it has {2}</source>
      <translation>{0} faýlynda şu dilleriň ikisinde bolan sözlem ýok: {1}; barlary: {2}</translation>
    </message>
    <message>
      <source>{0} has no subtitles: it lacks the section [Events]</source>
      <translation>{0} faýlynda subtitr ýok: [Events] bölümi ýetmeýär</translation>
    </message>
    <message>
      <source>{0} has no subtitles: no line gives a start and an end time</source>
      <translation>{0} faýlynda subtitr ýok: hiç bir setirde başlanýan we gutarýan wagt ýok</translation>
    </message>
    <message>
      <source>{0} has no table with this document's sentences</source>
      <translation>{0} faýlynda bu resminamanyň sözlemleri bolan tablisa ýok</translation>
    </message>
    <message>
      <source>{0} has no text to translate: all of it is {1}</source>
      <translation>{0} faýlynda terjime ediljek tekst ýok: ählisi {1}</translation>
    </message>
    <message>
      <source>{0} has no text to translate; pictures of text are not read</source>
      <translation>{0} faýlynda terjime ediljek tekst ýok; suratlardaky ýazgylar okalmaýar</translation>
    </message>
    <message>
      <source>{0} has no translation from {1} into {2}; check the languages and their order</source>
      <translation>{0} içinde {1} → {2} terjimesi ýok; dilleri we tertibini barlaň</translation>
    </message>
    <message>
      <source>{0} has no translation from {1}; check the languages and their order</source>
      <translation>{0} içinde şu ugurda terjime ýok: {1}; dilleri we tertibini barlaň</translation>
    </message>
    <message>
      <source>{0} has one column; name a second file, with the translation of this text</source>
      <translation>{0} bir sütünli; bu tekstiň terjimesi bolan ikinji faýly görkeziň</translation>
    </message>
    <message>
      <source>{0} has translations into {1}, which were kept</source>
      <translation>{0} faýlynda {1} diline terjimeler bar; olar saklandy</translation>
    </message>
    <message>
      <source>{0} has {1} on line {2}, which XML forbids; remove it</source>
      <translation>{0}, setir {2}: XML-de gadagan bolan {1} bar; ony aýryň</translation>
    </message>
    <message>
      <source>{0} is UTF-8 that is damaged, cut short or mixed with another encoding: mend line {1}</source>
      <translation>{0} zaýalanan, kesilen ýa-da başga kodlama bilen garyşan UTF-8: {1} belgili setiri düzediň</translation>
    </message>
    <message>
      <source>{0} is XML of a kind that cannot be translated; --format text reads it as text</source>
      <translation>{0} terjime edip bolmaýan görnüşli XML; --format text ony tekst hökmünde okaýar</translation>
    </message>
    <message>
      <source>{0} is a PDF that is damaged or cut short; get a whole copy</source>
      <translation>{0} zaýalanan ýa-da kesilen PDF; doly nusgasyny alyň</translation>
    </message>
    <message>
      <source>{0} is a PDF whose fonts do not say which letters they show; run it through OCR</source>
      <translation>{0} şriftleri haýsy harplary görkezýändigini aýtmaýan PDF; ony OCR-den geçiriň</translation>
    </message>
    <message>
      <source>{0} is a PDF with no text layer, such as a scan; run it through OCR first</source>
      <translation>{0} tekst gatlagy bolmadyk PDF (meselem, skan); ilki OCR-den geçiriň</translation>
    </message>
    <message>
      <source>{0} is a database, but not a profile that Tilmach exported</source>
      <translation>{0} maglumat binýady, emma Tilmach bilen eksport edilen profil däl</translation>
    </message>
    <message>
      <source>{0} is a file; name a folder for the translations</source>
      <translation>{0} faýl; terjimeler üçin bukja görkeziň</translation>
    </message>
    <message>
      <source>{0} is an archive with no Word document, workbook or slides in it</source>
      <translation>{0} içinde Word resminamasy, iş kitaby ýa-da slaýd bolmadyk arhiw</translation>
    </message>
    <message>
      <source>{0} is an archive, not a document; unpack it and choose a file from it</source>
      <translation>{0} resminama däl, arhiw; ony açyp, içinden faýl saýlaň</translation>
    </message>
    <message>
      <source>{0} is an old Office file, or has a password; save it as XLSX or CSV</source>
      <translation>{0} köne Office faýly ýa-da parolly; XLSX ýa-da CSV görnüşinde saklaň</translation>
    </message>
    <message>
      <source>{0} is binary, not text; save it as plain text or DOCX</source>
      <translation>{0} tekst däl, ikilik faýl; ýönekeý tekst ýa-da DOCX görnüşinde saklaň</translation>
    </message>
    <message>
      <source>{0} is damaged or cut short ({1}); get a whole copy</source>
      <translation>{0} zaýalanan ýa-da kesilen ({1}); doly nusgasyny alyň</translation>
    </message>
    <message>
      <source>{0} is damaged or cut short: mend the dialogue on line {1}</source>
      <translation>{0} zaýalanan ýa-da kesilen: {1} belgili setirdäki dialogy düzediň</translation>
    </message>
    <message>
      <source>{0} is damaged or cut short: mend the time on line {1}</source>
      <translation>{0} zaýalanan ýa-da kesilen: {1} belgili setirdäki wagty düzediň</translation>
    </message>
    <message>
      <source>{0} is damaged or cut short; get a whole copy, or save it again</source>
      <translation>{0} zaýalanan ýa-da kesilen; doly nusgasyny alyň ýa-da täzeden saklaň</translation>
    </message>
    <message>
      <source>{0} is damaged, cut short or no PO file: mend line {1}</source>
      <translation>{0} zaýalanan, kesilen ýa-da PO faýly däl: {1} belgili setiri düzediň</translation>
    </message>
    <message>
      <source>{0} is damaged, cut short or not {1} text: see line {2}</source>
      <translation>{0} zaýalanan, kesilen ýa-da {1} teksti däl: {2} belgili setire serediň</translation>
    </message>
    <message>
      <source>{0} is damaged, or is no {1} file; get a whole copy, or correct its name</source>
      <translation>{0} zaýalanan ýa-da {1} faýly däl; doly nusgasyny alyň ýa-da adyny düzediň</translation>
    </message>
    <message>
      <source>{0} is damaged, or is not a Tilmach document; it was left as it is</source>
      <translation>{0} zaýalanan ýa-da Tilmach resminamasy däl; bolşy ýaly galdyryldy</translation>
    </message>
    <message>
      <source>{0} is empty; check that it was saved</source>
      <translation>{0} boş; ýatda saklanandygyny barlaň</translation>
    </message>
    <message>
      <source>{0} is in another person than {1}</source>
      <translation>{0} bilen {1} dürli ýöňkemede</translation>
    </message>
    <message>
      <source>{0} is in no encoding that is known here (see line {1}); save it as UTF-8</source>
      <translation>{0} belli kodlamada däl (serediň: setir {1}); UTF-8 görnüşinde saklaň</translation>
    </message>
    <message>
      <source>{0} is in {1} already</source>
      <translation>{0} eýýäm şu dilde: {1}</translation>
    </message>
    <message>
      <source>{0} is left untranslated</source>
      <translation>{0} terjimesiz galypdyr</translation>
    </message>
    <message>
      <source>{0} is negative, and the source is not</source>
      <translation>{0} ýoklukda, çeşme bolsa beýle däl</translation>
    </message>
    <message>
      <source>{0} is negative, and {1} is not</source>
      <translation>{0} ýoklukda, {1} bolsa beýle däl</translation>
    </message>
    <message>
      <source>{0} is no Word document; ask for the table as DOCX</source>
      <translation>{0} Word resminamasy däl; tablisany DOCX görnüşinde soraň</translation>
    </message>
    <message>
      <source>{0} is no XLIFF file; correct its name, or export it again</source>
      <translation>{0} XLIFF faýly däl; adyny düzediň ýa-da täzeden eksport ediň</translation>
    </message>
    <message>
      <source>{0} is no table; save it as XLSX, ODS or CSV</source>
      <translation>{0} tablisa däl; XLSX, ODS ýa-da CSV görnüşinde saklaň</translation>
    </message>
    <message>
      <source>{0} is not UTF-8, and its words do not show which encoding it has</source>
      <translation>{0} UTF-8 däl, sözlerinden hem kodlamasy bilinmeýär</translation>
    </message>
    <message>
      <source>{0} is not a TBX file</source>
      <translation>{0} TBX faýly däl</translation>
    </message>
    <message>
      <source>{0} is not a TMX file; export the memory as TMX from the program that has it</source>
      <translation>{0} TMX faýly däl; ýady saklanýan programmasyndan TMX görnüşinde eksport ediň</translation>
    </message>
    <message>
      <source>{0} is not a lexicons folder: it has no tags.tsv</source>
      <translation>{0} sözlük bukjasy däl: içinde tags.tsv ýok</translation>
    </message>
    <message>
      <source>{0} is not a mark of {1} words</source>
      <translation>{0} şu diliň sözlerine degişli belgi däl: {1}</translation>
    </message>
    <message>
      <source>{0} is not a part of speech; use one of {1}</source>
      <translation>{0} söz topary däl; şularyň birini ulanyň: {1}</translation>
    </message>
    <message>
      <source>{0} is not a profile that Tilmach exported</source>
      <translation>{0} Tilmach bilen eksport edilen profil däl</translation>
    </message>
    <message>
      <source>{0} is not a word of {1}</source>
      <translation>{0} şu diliň sözi däl: {1}</translation>
    </message>
    <message>
      <source>{0} is not in the source</source>
      <translation>{0} çeşmede ýok</translation>
    </message>
    <message>
      <source>{0} is not in the translation</source>
      <translation>{0} terjimede ýok</translation>
    </message>
    <message>
      <source>{0} is of no kind that is translated</source>
      <translation>{0} terjime edilýän görnüşlerden däl</translation>
    </message>
    <message>
      <source>{0} is one of the inputs; name another folder for the translations</source>
      <translation>{0} terjime ediljek faýllaryň biri; terjimeler üçin başga bukja görkeziň</translation>
    </message>
    <message>
      <source>{0} is one sign too many</source>
      <translation>{0} içinde bir belgi artyk</translation>
    </message>
    <message>
      <source>{0} is over the limit of {1} MB; split it into smaller files</source>
      <translation>{0} {1} MB çäginden geçýär; kiçiräk faýllara bölüň</translation>
    </message>
    <message>
      <source>{0} is over the limit of {1} {2}; split it into smaller files</source>
      <translation>{0} çäkden ({1} {2}) geçýär; kiçiräk faýllara bölüň</translation>
    </message>
    <message>
      <source>{0} is protected by a password; save a copy without one</source>
      <translation>{0} parol bilen goralan; parolsyz nusgasyny saklaň</translation>
    </message>
    <message>
      <source>{0} is the input; name another folder for the translations</source>
      <translation>{0} terjime ediljek bukja; terjimeler üçin başga bukja görkeziň</translation>
    </message>
    <message>
      <source>{0} is where profiles are kept; name another file</source>
      <translation>{0} profilleriň saklanýan ýeri; başga faýl görkeziň</translation>
    </message>
    <message>
      <source>{0} is written in Latin letters only</source>
      <translation>{0} diňe latyn harplary bilen ýazylýar</translation>
    </message>
    <message>
      <source>{0} is {1}, which cannot be translated; save it as DOCX, XLSX or PPTX</source>
      <translation>{0} terjime edip bolmaýan görnüşde ({1}); DOCX, XLSX ýa-da PPTX görnüşinde saklaň</translation>
    </message>
    <message>
      <source>{0} is {1}; name a second file, with the translation of this text</source>
      <translation>{0} şu formatda: {1}; bu tekstiň terjimesi bolan ikinji faýly görkeziň</translation>
    </message>
    <message>
      <source>{0} may be misspelled</source>
      <translation>{0} ýalňyş ýazylan bolmagy mümkin</translation>
    </message>
    <message>
      <source>{0} nests its XML over the limit of {1} levels; simplify it</source>
      <translation>{0} faýlyndaky XML {1} derejelik çuňluk çäginden geçýär; ýönekeýleşdiriň</translation>
    </message>
    <message>
      <source>{0} nests its {1} over the limit of {2} levels; simplify it</source>
      <translation>{0} faýlyndaky {1} {2} derejelik çuňluk çäginden geçýär; ýönekeýleşdiriň</translation>
    </message>
    <message>
      <source>{0} says that it is from {1} into {2}; name those languages</source>
      <translation>{0} faýlynda görkezilen ugur: {1} → {2}; şol dilleri saýlaň</translation>
    </message>
    <message>
      <source>{0} says that its source language is {1}, not {2}</source>
      <translation>{0} faýlynda görkezilen çeşme dili {2} däl, {1}</translation>
    </message>
    <message>
      <source>{0} stands twice</source>
      <translation>{0} iki gezek ýazylypdyr</translation>
    </message>
    <message>
      <source>{0} takes no new words as {1}</source>
      <translation>{0} üçin şu toparda täze söz goşup bolmaýar: {1}</translation>
    </message>
    <message>
      <source>{0} uses XML entities, which are never expanded; save it again without them</source>
      <translation>{0} hiç haçan açylmaýan XML obýektlerini (entity) ulanýar; olarsyz täzeden saklaň</translation>
    </message>
    <message>
      <source>{0} was saved by a newer Tilmach; upgrade to open it</source>
      <translation>{0} has täze Tilmach bilen saklanypdyr; açmak üçin programmany täzeläň</translation>
    </message>
    <message>
      <source>{0} was written by a newer Tilmach; upgrade to use your personal data</source>
      <translation>{0} has täze Tilmach bilen ýazylypdyr; şahsy maglumatlaryňyzy ulanmak üçin programmany täzeläň</translation>
    </message>
    <message>
      <source>{0}, row {1}: a cell is too long; look for an unclosed quote</source>
      <translation>{0}, setir {1}: öýjük gaty uzyn; ýapylmadyk goşa dyrnagy gözläň</translation>
    </message>
    <message>
      <source>{0}, {1}: {2}; nothing was imported</source>
      <translation>{0}, {1}: {2}; hiç zat import edilmedi</translation>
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
      <source>{count} words left</source>
      <translation>Galan söz: {count}</translation>
    </message>
    <message>
      <source>{language} is being prepared for its first use. This is done only once…</source>
      <translation>{language} ilkinji ulanyş üçin taýýarlanýar. Bu diňe bir gezek edilýär…</translation>
    </message>
    <message>
      <source>{language}, recognised</source>
      <translation>{language} (tanaldy)</translation>
    </message>
    <message>
      <source>{lengths} characters, {speed} a second</source>
      <translation>{lengths} nyşan, sekuntda {speed}</translation>
    </message>
    <message>
      <source>{name} already has translations. What is to be translated?</source>
      <translation>{name} faýlynda eýýäm terjimeler bar. Näme terjime edilsin?</translation>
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
      <source>{name} has files already. Replace those of the same names?</source>
      <translation>{name} bukjasynda eýýäm faýllar bar. Atdaşlary çalşyrylsynmy?</translation>
    </message>
    <message>
      <source>{name} was changed by another window or program.</source>
      <translation>{name} başga penjire ýa-da programma tarapyndan üýtgedildi.</translation>
    </message>
    <message>
      <source>{percent}% checked</source>
      <translation>{percent}% barlandy</translation>
    </message>
    <message>
      <source>{percent}% matches</source>
      <translation>{percent}% gabat gelmeler</translation>
    </message>
    <message>
      <source>{percent}% repaired</source>
      <translation>{percent}%, düzedilen</translation>
    </message>
    <message>
      <source>{term} was {earlier} until now; {translation} comes first.</source>
      <translation>{term} şu wagta çenli {earlier} bolupdy; indi ilki {translation} gelýär.</translation>
    </message>
    <message>
      <source>{translated} translated, {skipped} skipped, {failed} failed.</source>
      <translation>Terjime edilen: {translated}, geçilen: {skipped}, başa barmadyk: {failed}.</translation>
    </message>
  </context>
</TS>