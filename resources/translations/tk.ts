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
      <translation type="unfinished" />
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
      <translation>sypat</translation>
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
      <translation>toplum san</translation>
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
      <translation>ornaşdyrylan obýekt</translation>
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
      <translation>haýwanlar</translation>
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
      <translation>sungat</translation>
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
      <translation>baş düşüm</translation>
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
      <translation>beden</translation>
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
      <translation type="unfinished" />
    </message>
    <message>
      <source>carat</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>cardinal</source>
      <translation>mukdar san</translation>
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
      <translation>öýjük</translation>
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
      <translation>üýtgedi</translation>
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
      <translation>buýruk şekili</translation>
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
      <translation>meýdança arkaly hasaplanýar</translation>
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
      <translation>tassykly</translation>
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
      <translation>baglaýjy</translation>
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
      <translation>jenaýat</translation>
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
      <translation>onluk drob</translation>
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
      <translation>beýan</translation>
    </message>
    <message>
      <source>desk</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>determiner</source>
      <translation>aýyklaýjy söz</translation>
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
      <translation>garalama</translation>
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
      <translation>maşgala</translation>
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
      <translation>oba hojalygy</translation>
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
      <translation>iýmit</translation>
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
      <translation>dowamly häzirki zaman</translation>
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
      <translation>terjime ýadyndan</translation>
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
      <translation>mälim geljek zaman</translation>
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
      <translation>çak edilen</translation>
    </message>
    <message>
      <source>guide</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>habitual</source>
      <translation>nämälim geljek zaman</translation>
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
      <translation>III ýöňkeme birlik</translation>
    </message>
    <message>
      <source>he/she/it</source>
      <translation>III ýöňkeme birlik</translation>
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
      <translation>sözbaşy</translation>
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
      <translation>gizlenen</translation>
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
      <translation>öý</translation>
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
      <translation>ümlük</translation>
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
      <translation>ýazgy</translation>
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
      <translation>hukuk</translation>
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
      <translation>sanaw bendi</translation>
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
      <translation>gulply</translation>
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
      <translation>başga dil diýlip bellenen</translation>
    </message>
    <message>
      <source>marked not to translate</source>
      <translation>terjime edilmesin diýlip bellenen</translation>
    </message>
    <message>
      <source>market</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>markup that is not understood</source>
      <translation>düşnüksiz belgileme</translation>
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
      <translation>metbugat</translation>
    </message>
    <message>
      <source>medicine</source>
      <translation>lukmançylyk</translation>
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
      <translation>harby iş</translation>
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
      <translation>saz</translation>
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
      <translation>has at</translation>
    </message>
    <message>
      <source>nap</source>
      <translation type="unfinished" />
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
      <translation type="unfinished" />
    </message>
    <message>
      <source>note</source>
      <translation>bellik</translation>
    </message>
    <message>
      <source>notice</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>noun</source>
      <translation>at</translation>
    </message>
    <message>
      <source>nucleus</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>number</source>
      <translation>san</translation>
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
      <translation>ýeňiş düşüm</translation>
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
      <translation>tertip san</translation>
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
      <translation>sahypa gyrasy</translation>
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
      <translation>tekstiň bir bölegi heniz terjime edilmedi; gutaranda eksport ediň</translation>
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
      <translation>gaýdym dereje</translation>
    </message>
    <message>
      <source>past</source>
      <translation>anyk öten zaman</translation>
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
      <translation>netijeli öten zaman</translation>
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
      <translation>at çalyşmasy</translation>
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
      <translation>köplük san</translation>
    </message>
    <message>
      <source>point</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>pointing</source>
      <translation>görkezme</translation>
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
      <translation>syýasat</translation>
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
      <translation>barlyk</translation>
    </message>
    <message>
      <source>post</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>postposition</source>
      <translation>sözsoňy kömekçi</translation>
    </message>
    <message>
      <source>practice</source>
      <translation type="unfinished" />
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
      <translation>nämälim öten zaman</translation>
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
      <translation>çalyşma</translation>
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
      <translation>dyngy belgisi</translation>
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
      <translation>nämälim</translation>
    </message>
    <message>
      <source>quatrain</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>question</source>
      <translation>sorag ownuk bölegi</translation>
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
      <translation>özlük dereje</translation>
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
      <translation>{percent}% gabat gelmeden düzedildi</translation>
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
      <translation>daş öten zaman</translation>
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
      <translation>ýatda saklandy</translation>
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
      <translation>mekdep</translation>
    </message>
    <message>
      <source>science</source>
      <translation>ylym</translation>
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
      <translation>ol</translation>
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
      <translation>paýlaýyş san</translation>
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
      <translation>sport</translation>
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
      <translation>habarlyk goşulmasy</translation>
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
      <translation>barlag dowam edýär…</translation>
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
      <translation type="unfinished" />
    </message>
    <message>
      <source>thesis</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>they</source>
      <translation>III ýöňkeme köplük</translation>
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
      <translation>bu sözlem başga sözlükler ýa-da sazlamalar bilen terjime edilipdir; täzeden terjime ediň</translation>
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
      <translation>söwda</translation>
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
      <translation>ulag</translation>
    </message>
    <message>
      <source>travel</source>
      <translation>syýahat</translation>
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
      <translation>formulada ulanylýar</translation>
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
      <translation>işlik</translation>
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
      <translation>I ýöňkeme köplük</translation>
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
      <translation>II ýöňkeme köplük</translation>
    </message>
    <message>
      <source>you (one)</source>
      <translation>II ýöňkeme birlik</translation>
    </message>
    <message>
      <source>your own</source>
      <translation type="unfinished" />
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