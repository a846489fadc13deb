<?xml version='1.0' encoding='utf-8'?>
<TS version="2.1" language="tr">
  <context>
    <name>Tilmach</name>
    <message>
      <source>"-al"</source>
      <translation>ilgi (-sel)</translation>
    </message>
    <message>
      <source>"-er"</source>
      <translation>yapan (-ci)</translation>
    </message>
    <message>
      <source>"-ish"</source>
      <translation>benzerlik (-imsi)</translation>
    </message>
    <message>
      <source>"-ly"</source>
      <translation>“-ce”</translation>
    </message>
    <message>
      <source>"-ness"</source>
      <translation>soyut isim (-lik)</translation>
    </message>
    <message>
      <source>"I wonder"</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>"acquire"</source>
      <translation>“-len”</translation>
    </message>
    <message>
      <source>"almost"</source>
      <translation>yaklaşma (-eyaz)</translation>
    </message>
    <message>
      <source>"as far as"</source>
      <translation>sınırlama (-e kadar)</translation>
    </message>
    <message>
      <source>"as if"</source>
      <translation>benzetme (-cesine)</translation>
    </message>
    <message>
      <source>"as long as"</source>
      <translation>zarf-fiil (-dikçe)</translation>
    </message>
    <message>
      <source>"as soon as"</source>
      <translation>zarf-fiil (-er -mez)</translation>
    </message>
    <message>
      <source>"as"</source>
      <translation>eşitlik hâli</translation>
    </message>
    <message>
      <source>"be left"</source>
      <translation>sürerlik (-ekal)</translation>
    </message>
    <message>
      <source>"become"</source>
      <translation>“-leş”</translation>
    </message>
    <message>
      <source>"by doing"</source>
      <translation>zarf-fiil (-erek)</translation>
    </message>
    <message>
      <source>"can"</source>
      <translation>yeterlik</translation>
    </message>
    <message>
      <source>"doing"</source>
      <translation>fiilimsi (-me / -e)</translation>
    </message>
    <message>
      <source>"each other"</source>
      <translation>işteş çatı</translation>
    </message>
    <message>
      <source>"ever since"</source>
      <translation>sürerlik (-egel)</translation>
    </message>
    <message>
      <source>"failure to"</source>
      <translation>“-mezlik”</translation>
    </message>
    <message>
      <source>"fit for"</source>
      <translation>uygunluk (-lik)</translation>
    </message>
    <message>
      <source>"from"</source>
      <translation>ayrılma hâli</translation>
    </message>
    <message>
      <source>"having done"</source>
      <translation>zarf-fiil (-ip)</translation>
    </message>
    <message>
      <source>"having"</source>
      <translation>“-li”</translation>
    </message>
    <message>
      <source>"if only"</source>
      <translation>dilek-şart kipi</translation>
    </message>
    <message>
      <source>"if"</source>
      <translation>şart</translation>
    </message>
    <message>
      <source>"in"</source>
      <translation>bulunma hâli</translation>
    </message>
    <message>
      <source>"intends to"</source>
      <translation>niyet kipi</translation>
    </message>
    <message>
      <source>"is to"</source>
      <translation>lüzum kipi</translation>
    </message>
    <message>
      <source>"its"</source>
      <translation>iyelik (onun)</translation>
    </message>
    <message>
      <source>"keep on"</source>
      <translation>sürerlik (-edur)</translation>
    </message>
    <message>
      <source>"let"</source>
      <translation>istek kipi</translation>
    </message>
    <message>
      <source>"little"</source>
      <translation>küçültme</translation>
    </message>
    <message>
      <source>"make do"</source>
      <translation>ettirgen çatı</translation>
    </message>
    <message>
      <source>"more"</source>
      <translation>karşılaştırma</translation>
    </message>
    <message>
      <source>"must"</source>
      <translation>gereklilik kipi</translation>
    </message>
    <message>
      <source>"my"</source>
      <translation>iyelik (benim)</translation>
    </message>
    <message>
      <source>"of"</source>
      <translation>ilgi hâli</translation>
    </message>
    <message>
      <source>"our"</source>
      <translation>iyelik (bizim)</translation>
    </message>
    <message>
      <source>"quickly"</source>
      <translation>tezlik</translation>
    </message>
    <message>
      <source>"set about"</source>
      <translation>başlama (-ekoy)</translation>
    </message>
    <message>
      <source>"since"</source>
      <translation>zarf-fiil (-eli)</translation>
    </message>
    <message>
      <source>"that must be done"</source>
      <translation>sıfat-fiil (gereklilik)</translation>
    </message>
    <message>
      <source>"that was done"</source>
      <translation>sıfat-fiil (-dik)</translation>
    </message>
    <message>
      <source>"that will be done"</source>
      <translation>sıfat-fiil (-ecek)</translation>
    </message>
    <message>
      <source>"the act of"</source>
      <translation>isim-fiil (eylem adı)</translation>
    </message>
    <message>
      <source>"the one"</source>
      <translation>aitlik (-ki)</translation>
    </message>
    <message>
      <source>"their"</source>
      <translation>iyelik (onların)</translation>
    </message>
    <message>
      <source>"to do"</source>
      <translation>mastar (-mek)</translation>
    </message>
    <message>
      <source>"to the utmost"</source>
      <translation>zarf-fiil (-esiye)</translation>
    </message>
    <message>
      <source>"to"</source>
      <translation>yönelme hâli</translation>
    </message>
    <message>
      <source>"too"</source>
      <translation>“da/de”</translation>
    </message>
    <message>
      <source>"until"</source>
      <translation>zarf-fiil (-ene kadar)</translation>
    </message>
    <message>
      <source>"way of doing"</source>
      <translation>isim-fiil (-iş)</translation>
    </message>
    <message>
      <source>"when"</source>
      <translation>zarf-fiil (-ince)</translation>
    </message>
    <message>
      <source>"while"</source>
      <translation>zarf-fiil (-ken)</translation>
    </message>
    <message>
      <source>"who does"</source>
      <translation>sıfat-fiil (-en)</translation>
    </message>
    <message>
      <source>"wish to do"</source>
      <translation>istek (-esi)</translation>
    </message>
    <message>
      <source>"with"</source>
      <translation>vasıta hâli</translation>
    </message>
    <message>
      <source>"without doing"</source>
      <translation>zarf-fiil (-meden)</translation>
    </message>
    <message>
      <source>"without"</source>
      <translation>“-siz”</translation>
    </message>
    <message>
      <source>"your"</source>
      <translation>iyelik (senin)</translation>
    </message>
    <message>
      <source>"your" (many)</source>
      <translation>iyelik (sizin)</translation>
    </message>
    <message>
      <source>&amp;Add to my words…</source>
      <translation>Sözcüklerime &amp;ekle…</translation>
    </message>
    <message>
      <source>&amp;Add…</source>
      <translation>&amp;Ekle…</translation>
    </message>
    <message>
      <source>&amp;Delete</source>
      <translation>&amp;Sil</translation>
    </message>
    <message>
      <source>&amp;Discard</source>
      <translation>&amp;Değişiklikleri at</translation>
    </message>
    <message>
      <source>&amp;Edit</source>
      <translation>Dü&amp;zen</translation>
    </message>
    <message>
      <source>&amp;Export TMX…</source>
      <translation>TMX dışa a&amp;ktar…</translation>
    </message>
    <message>
      <source>&amp;Export anyway</source>
      <translation>&amp;Yine de dışa aktar</translation>
    </message>
    <message>
      <source>&amp;Export…</source>
      <translation>Dışa a&amp;ktar…</translation>
    </message>
    <message>
      <source>&amp;File</source>
      <translation>&amp;Dosya</translation>
    </message>
    <message>
      <source>&amp;Folder</source>
      <translation>&amp;Klasör</translation>
    </message>
    <message>
      <source>&amp;Help</source>
      <translation>&amp;Yardım</translation>
    </message>
    <message>
      <source>&amp;Ignore</source>
      <translation>Y&amp;ok say</translation>
    </message>
    <message>
      <source>&amp;Import TMX…</source>
      <translation>TMX içe &amp;aktar…</translation>
    </message>
    <message>
      <source>&amp;Import…</source>
      <translation>İçe &amp;aktar…</translation>
    </message>
    <message>
      <source>&amp;Keep both</source>
      <translation>İ&amp;kisini de sakla</translation>
    </message>
    <message>
      <source>&amp;Keep it</source>
      <translation>&amp;Kalsın</translation>
    </message>
    <message>
      <source>&amp;List them</source>
      <translation>&amp;Listele</translation>
    </message>
    <message>
      <source>&amp;New…</source>
      <translation>&amp;Yeni…</translation>
    </message>
    <message>
      <source>&amp;One file with both languages</source>
      <translation>İki dili içeren &amp;tek dosya</translation>
    </message>
    <message>
      <source>&amp;Paste it all into this paragraph</source>
      <translation>&amp;Hepsini bu paragrafa yapıştır</translation>
    </message>
    <message>
      <source>&amp;Remove</source>
      <translation>&amp;Sil</translation>
    </message>
    <message>
      <source>&amp;Rename…</source>
      <translation>A&amp;dını değiştir…</translation>
    </message>
    <message>
      <source>&amp;Restore</source>
      <translation>&amp;Geri yükle</translation>
    </message>
    <message>
      <source>&amp;Review</source>
      <translation>De&amp;netim</translation>
    </message>
    <message>
      <source>&amp;Save</source>
      <translation>&amp;Kaydet</translation>
    </message>
    <message>
      <source>&amp;Save the translations in</source>
      <translation>Çevirilerin kayıt &amp;yeri</translation>
    </message>
    <message>
      <source>&amp;Show again</source>
      <translation>&amp;Yeniden göster</translation>
    </message>
    <message>
      <source>&amp;Show them</source>
      <translation>&amp;Göster</translation>
    </message>
    <message>
      <source>&amp;Switch the source language</source>
      <translation>&amp;Kaynak dili değiştir</translation>
    </message>
    <message>
      <source>&amp;Take it back</source>
      <translation>&amp;Geri al</translation>
    </message>
    <message>
      <source>&amp;Translate</source>
      <translation>Ç&amp;eviri</translation>
    </message>
    <message>
      <source>&amp;Use for this document</source>
      <translation>&amp;Bu belgede kullan</translation>
    </message>
    <message>
      <source>&amp;View</source>
      <translation>&amp;Görünüm</translation>
    </message>
    <message>
      <source>A &amp;text and its translation</source>
      <translation>&amp;Metin ve çevirisi</translation>
    </message>
    <message>
      <source>A field computes it</source>
      <translation>Bir alan hesaplıyor</translation>
    </message>
    <message>
      <source>A formula uses it</source>
      <translation>Bir formül kullanıyor</translation>
    </message>
    <message>
      <source>About Tilmach</source>
      <translation>Tilmach hakkında</translation>
    </message>
    <message>
      <source>Accept all the reviewer's changes</source>
      <translation>Editörün tüm değişikliklerini kabul et</translation>
    </message>
    <message>
      <source>Accept the reviewer's change</source>
      <translation>Editörün değişikliğini kabul et</translation>
    </message>
    <message>
      <source>Add this word to the dictionary…</source>
      <translation>Bu sözcüğü sözlüğe ekle…</translation>
    </message>
    <message>
      <source>All files</source>
      <translation>Tüm dosyalar</translation>
    </message>
    <message>
      <source>All of this file's text is translated.</source>
      <translation>Bu dosyadaki metnin tümü çevriliyor.</translation>
    </message>
    <message>
      <source>All sentences</source>
      <translation>Tüm cümleler</translation>
    </message>
    <message>
      <source>An item that is not ticked is kept, but not used.</source>
      <translation>İşaretli olmayan öğe saklanır, ancak kullanılmaz.</translation>
    </message>
    <message>
      <source>An offline translator between Turkic languages. Its dictionaries are model-labelled.</source>
      <translation>Türk dilleri arasında çevrimdışı çeviri programı. Sözlükleri bir yapay zekâ modeliyle etiketlenmiştir.</translation>
    </message>
    <message>
      <source>Analysis of {word}</source>
      <translation>{word} sözcüğünün çözümlemesi</translation>
    </message>
    <message>
      <source>Another program has locked your personal data, so your last changes are not in it yet.</source>
      <translation>Kişisel verilerinizi başka bir program kilitlediği için son değişiklikleriniz henüz onlara eklenmedi.</translation>
    </message>
    <message>
      <source>Another program has locked your personal data. Your changes go in when it is free.</source>
      <translation>Kişisel verilerinizi başka bir program kilitledi. Kilit kalkınca değişiklikleriniz eklenecek.</translation>
    </message>
    <message>
      <source>Any form of a word, in either language</source>
      <translation>İki dilden birinde, sözcüğün herhangi bir biçimi</translation>
    </message>
    <message>
      <source>Any subject</source>
      <translation>Herhangi bir konu</translation>
    </message>
    <message>
      <source>As the system</source>
      <translation>Sistemle aynı</translation>
    </message>
    <message>
      <source>Azerbaijani</source>
      <translation>Azerbaycan Türkçesi</translation>
    </message>
    <message>
      <source>Bold</source>
      <translation>Kalın</translation>
    </message>
    <message>
      <source>C&amp;hange…</source>
      <translation>&amp;Değiştir…</translation>
    </message>
    <message>
      <source>C&amp;opy…</source>
      <translation>K&amp;opyala…</translation>
    </message>
    <message>
      <source>Cancel</source>
      <translation>İptal</translation>
    </message>
    <message>
      <source>Carried over by its sounds</source>
      <translation>Ses denkliklerine göre aktarıldı</translation>
    </message>
    <message>
      <source>Change the letter before the cursor</source>
      <translation>İmleçten önceki harfi değiştir</translation>
    </message>
    <message>
      <source>Changed in the source or by a reviewer</source>
      <translation>Kaynakta ya da editörce değişen</translation>
    </message>
    <message>
      <source>Characters</source>
      <translation>Karakterler</translation>
    </message>
    <message>
      <source>Characters without spaces</source>
      <translation>Boşluksuz karakterler</translation>
    </message>
    <message>
      <source>Choose the folder to translate, and another for the translations.</source>
      <translation>Çevrilecek klasörü ve çeviriler için başka bir klasör seçin.</translation>
    </message>
    <message>
      <source>Choose…</source>
      <translation>Seç…</translation>
    </message>
    <message>
      <source>Chosen by its neighbours</source>
      <translation>Komşu sözcüklere göre seçildi</translation>
    </message>
    <message>
      <source>Chosen by the subject</source>
      <translation>Konuya göre seçildi</translation>
    </message>
    <message>
      <source>Close</source>
      <translation>Kapat</translation>
    </message>
    <message>
      <source>Command</source>
      <translation>Komut</translation>
    </message>
    <message>
      <source>Concordance</source>
      <translation>Bağlam arama</translation>
    </message>
    <message>
      <source>Confirm the sentence and go on</source>
      <translation>Cümleyi onayla ve devam et</translation>
    </message>
    <message>
      <source>Conflict</source>
      <translation>Çakışma</translation>
    </message>
    <message>
      <source>Copy</source>
      <translation>Kopyala</translation>
    </message>
    <message>
      <source>Copy the translation</source>
      <translation>Çeviriyi kopyala</translation>
    </message>
    <message>
      <source>Correct the next misspelling</source>
      <translation>Sonraki yazım hatasını düzelt</translation>
    </message>
    <message>
      <source>Count</source>
      <translation>Sayı</translation>
    </message>
    <message>
      <source>Count the words…</source>
      <translation>Sözcükleri say…</translation>
    </message>
    <message>
      <source>Counting…</source>
      <translation>Sayılıyor…</translation>
    </message>
    <message>
      <source>Crimean Tatar</source>
      <translation>Kırım Tatarcası</translation>
    </message>
    <message>
      <source>Cyrillic</source>
      <translation>Kiril</translation>
    </message>
    <message>
      <source>Dark</source>
      <translation>Koyu</translation>
    </message>
    <message>
      <source>Date</source>
      <translation>Tarih</translation>
    </message>
    <message>
      <source>Delete the profile {name}, with its glossary, memory and lessons? This cannot be undone.</source>
      <translation>{name} profili sözlükçesi, belleği ve öğrendikleriyle birlikte silinsin mi? Bu işlem geri alınamaz.</translation>
    </message>
    <message>
      <source>Deleting…</source>
      <translation>Siliniyor…</translation>
    </message>
    <message>
      <source>Details</source>
      <translation>Ayrıntılar</translation>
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
      <translation>Doğrusu {word} olabilir mi?</translation>
    </message>
    <message>
      <source>Dismiss</source>
      <translation>Yok say</translation>
    </message>
    <message>
      <source>Dismiss this sentence's findings</source>
      <translation>Bu cümlenin uyarılarını yok say</translation>
    </message>
    <message>
      <source>Documents</source>
      <translation>Belgeler</translation>
    </message>
    <message>
      <source>Doubled</source>
      <translation>Yinelenmiş</translation>
    </message>
    <message>
      <source>Each profile has its own glossary, memory and lessons.</source>
      <translation>Her profilin kendi sözlükçesi, belleği ve öğrendikleri vardır.</translation>
    </message>
    <message>
      <source>Encoding</source>
      <translation>Kodlama</translation>
    </message>
    <message>
      <source>Entries</source>
      <translation>Maddeler</translation>
    </message>
    <message>
      <source>Entry</source>
      <translation>Madde</translation>
    </message>
    <message>
      <source>Every sentence is confirmed.</source>
      <translation>Tüm cümleler onaylandı.</translation>
    </message>
    <message>
      <source>Every sentence shown is confirmed.</source>
      <translation>Gösterilen tüm cümleler onaylandı.</translation>
    </message>
    <message>
      <source>Everything</source>
      <translation>Tümü</translation>
    </message>
    <message>
      <source>Export a table for a reviewer…</source>
      <translation>Editör için tablo dışa aktar…</translation>
    </message>
    <message>
      <source>Export the translation…</source>
      <translation>Çeviriyi dışa aktar…</translation>
    </message>
    <message>
      <source>Exported to {name}</source>
      <translation>{name} dosyasına aktarıldı</translation>
    </message>
    <message>
      <source>Export…</source>
      <translation>Dışa aktar…</translation>
    </message>
    <message>
      <source>Failed</source>
      <translation>Başarısız</translation>
    </message>
    <message>
      <source>File</source>
      <translation>Dosya</translation>
    </message>
    <message>
      <source>Files</source>
      <translation>Dosyalar</translation>
    </message>
    <message>
      <source>Filter the sentences</source>
      <translation>Cümleleri filtrele</translation>
    </message>
    <message>
      <source>Find</source>
      <translation>Bul</translation>
    </message>
    <message>
      <source>Find next</source>
      <translation>Sonrakini bul</translation>
    </message>
    <message>
      <source>Find previous</source>
      <translation>Öncekini bul</translation>
    </message>
    <message>
      <source>Findings</source>
      <translation>Uyarılar</translation>
    </message>
    <message>
      <source>Findings: {count}</source>
      <translation>Uyarı: {count}</translation>
    </message>
    <message>
      <source>Find…</source>
      <translation>Bul…</translation>
    </message>
    <message>
      <source>Forms</source>
      <translation>Biçimler</translation>
    </message>
    <message>
      <source>General</source>
      <translation>Genel</translation>
    </message>
    <message>
      <source>Go &amp;back to it</source>
      <translation>Cümleye ge&amp;ri dön</translation>
    </message>
    <message>
      <source>Go on</source>
      <translation>Devam et</translation>
    </message>
    <message>
      <source>Go to the other pane</source>
      <translation>Diğer bölmeye geç</translation>
    </message>
    <message>
      <source>Go to the panel under the text</source>
      <translation>Metnin altındaki panele geç</translation>
    </message>
    <message>
      <source>Grammar rule</source>
      <translation>Dil bilgisi kuralı</translation>
    </message>
    <message>
      <source>Grid</source>
      <translation>Tablo</translation>
    </message>
    <message>
      <source>Hi&amp;de</source>
      <translation>&amp;Gizle</translation>
    </message>
    <message>
      <source>Hide the details</source>
      <translation>Ayrıntıları gizle</translation>
    </message>
    <message>
      <source>Holding any form of a word</source>
      <translation>Sözcüğün herhangi bir biçimini içeren</translation>
    </message>
    <message>
      <source>I</source>
      <translation>1. tekil kişi</translation>
    </message>
    <message>
      <source>Imported file</source>
      <translation>İçe aktarılan dosya</translation>
    </message>
    <message>
      <source>In &amp;PO files, translate the existing translations</source>
      <translation>&amp;PO dosyalarında var olan çevirileri çevir</translation>
    </message>
    <message>
      <source>In which form do you have your past translations?</source>
      <translation>Eski çevirileriniz hangi biçimde?</translation>
    </message>
    <message>
      <source>Inconsistent</source>
      <translation>Tutarsız</translation>
    </message>
    <message>
      <source>Insert this letter; with Shift, its capital. F4 changes the letter before the cursor.</source>
      <translation>Bu harfi ekler; Shift ile büyüğünü ekler. F4, imleçten önceki harfi değiştirir.</translation>
    </message>
    <message>
      <source>Insert {letter}</source>
      <translation>{letter} harfini ekle</translation>
    </message>
    <message>
      <source>Interface language</source>
      <translation>Arayüz dili</translation>
    </message>
    <message>
      <source>It also reads, and never changes:</source>
      <translation>Şunları da okur, ancak değiştirmez:</translation>
    </message>
    <message>
      <source>It is a comment</source>
      <translation>Bir yorum</translation>
    </message>
    <message>
      <source>It is a property of the file</source>
      <translation>Dosyanın bir özelliği</translation>
    </message>
    <message>
      <source>It is an embedded object</source>
      <translation>Gömülü nesne</translation>
    </message>
    <message>
      <source>It is code, or marked not to translate</source>
      <translation>Kod ya da çevrilmeyecek diye işaretli</translation>
    </message>
    <message>
      <source>It is marked as another language</source>
      <translation>Başka bir dil olarak işaretli</translation>
    </message>
    <message>
      <source>It is the name of a sheet</source>
      <translation>Çalışma sayfasının adı</translation>
    </message>
    <message>
      <source>Italics</source>
      <translation>İtalik</translation>
    </message>
    <message>
      <source>Its &amp;translations, into another language</source>
      <translation>Çe&amp;virileri, başka bir dile</translation>
    </message>
    <message>
      <source>Its markup is not understood</source>
      <translation>İşaretlemesi anlaşılamıyor</translation>
    </message>
    <message>
      <source>Join with the next sentence</source>
      <translation>Sonraki cümleyle birleştir</translation>
    </message>
    <message>
      <source>Keep as written</source>
      <translation>Yazıldığı gibi bırak</translation>
    </message>
    <message>
      <source>Keep as written throughout</source>
      <translation>Her yerde yazıldığı gibi bırak</translation>
    </message>
    <message>
      <source>Keep {word} as written</source>
      <translation>{word} yazıldığı gibi kalsın</translation>
    </message>
    <message>
      <source>Keyboard shortcuts</source>
      <translation>Klavye kısayolları</translation>
    </message>
    <message>
      <source>Keys</source>
      <translation>Tuşlar</translation>
    </message>
    <message>
      <source>Kind</source>
      <translation>Tür</translation>
    </message>
    <message>
      <source>Languages</source>
      <translation>Diller</translation>
    </message>
    <message>
      <source>Larger text</source>
      <translation>Yazıyı büyüt</translation>
    </message>
    <message>
      <source>Latin</source>
      <translation>Latin</translation>
    </message>
    <message>
      <source>Learn from past translations…</source>
      <translation>Eski çevirilerden öğren…</translation>
    </message>
    <message>
      <source>Learned from</source>
      <translation>Öğrenildiği yer</translation>
    </message>
    <message>
      <source>Learning…</source>
      <translation>Öğreniliyor…</translation>
    </message>
    <message>
      <source>Left out</source>
      <translation>Alınmadı</translation>
    </message>
    <message>
      <source>Licences</source>
      <translation>Lisanslar</translation>
    </message>
    <message>
      <source>Light</source>
      <translation>Açık</translation>
    </message>
    <message>
      <source>Loading the languages…</source>
      <translation>Diller yükleniyor…</translation>
    </message>
    <message>
      <source>Look up</source>
      <translation>Sözlükte ara</translation>
    </message>
    <message>
      <source>Match case</source>
      <translation>Büyük/küçük harf duyarlı</translation>
    </message>
    <message>
      <source>Memory</source>
      <translation>Çeviri belleği</translation>
    </message>
    <message>
      <source>Morphemes</source>
      <translation>Kök ve ekler</translation>
    </message>
    <message>
      <source>Name of the profile</source>
      <translation>Profilin adı</translation>
    </message>
    <message>
      <source>Negation</source>
      <translation>Olumsuzluk</translation>
    </message>
    <message>
      <source>New</source>
      <translation>Yeni</translation>
    </message>
    <message>
      <source>New words</source>
      <translation>Yeni sözcükler</translation>
    </message>
    <message>
      <source>Next</source>
      <translation>Sonraki</translation>
    </message>
    <message>
      <source>Next doubtful word</source>
      <translation>Sonraki şüpheli sözcük</translation>
    </message>
    <message>
      <source>Next finding</source>
      <translation>Sonraki uyarı</translation>
    </message>
    <message>
      <source>Next sentence</source>
      <translation>Sonraki cümle</translation>
    </message>
    <message>
      <source>No known root fits this word. Check its spelling, or add it with F2.</source>
      <translation>Bilinen hiçbir kök bu sözcüğe uymuyor. Yazımını denetleyin ya da F2 ile ekleyin.</translation>
    </message>
    <message>
      <source>No other word needs checking.</source>
      <translation>Denetlenecek başka sözcük yok.</translation>
    </message>
    <message>
      <source>None of the reviewer's changes is left.</source>
      <translation>Editörün bekleyen değişikliği kalmadı.</translation>
    </message>
    <message>
      <source>Normal text size</source>
      <translation>Normal yazı boyutu</translation>
    </message>
    <message>
      <source>Not found</source>
      <translation>Bulunamadı</translation>
    </message>
    <message>
      <source>Note</source>
      <translation>Not</translation>
    </message>
    <message>
      <source>Note on this sentence</source>
      <translation>Bu cümleye not</translation>
    </message>
    <message>
      <source>Note on this sentence…</source>
      <translation>Bu cümleye not…</translation>
    </message>
    <message>
      <source>Notes</source>
      <translation>Notlar</translation>
    </message>
    <message>
      <source>Nothing was changed: the new text's paragraphs ({given}) do not match this file's ({wanted}).</source>
      <translation>Hiçbir şey değişmedi: yeni metnin paragrafları ({given}) dosyadakilerle ({wanted}) eşleşmiyor.</translation>
    </message>
    <message>
      <source>Number or date</source>
      <translation>Sayı veya tarih</translation>
    </message>
    <message>
      <source>Only sentences of one paragraph can be joined.</source>
      <translation>Yalnızca aynı paragrafın cümleleri birleştirilebilir.</translation>
    </message>
    <message>
      <source>Open</source>
      <translation>Aç</translation>
    </message>
    <message>
      <source>Open a revised source…</source>
      <translation>Güncellenmiş kaynağı aç…</translation>
    </message>
    <message>
      <source>Open as plain text…</source>
      <translation>Düz metin olarak aç…</translation>
    </message>
    <message>
      <source>Open the &amp;other version</source>
      <translation>Ö&amp;teki sürümü aç</translation>
    </message>
    <message>
      <source>Open…</source>
      <translation>Aç…</translation>
    </message>
    <message>
      <source>Pairs learned: {count}</source>
      <translation>Öğrenilen çiftler: {count}</translation>
    </message>
    <message>
      <source>Pairs of sentences</source>
      <translation>Cümle çiftleri</translation>
    </message>
    <message>
      <source>Part of speech</source>
      <translation>Sözcük türü</translation>
    </message>
    <message>
      <source>Passages of this file that stay untranslated: {count}</source>
      <translation>Bu dosyada çevrilmeden kalan parçalar: {count}</translation>
    </message>
    <message>
      <source>Person of the verb</source>
      <translation>Fiilin kişisi</translation>
    </message>
    <message>
      <source>Phrases</source>
      <translation>Söz öbekleri</translation>
    </message>
    <message>
      <source>Pick a translation</source>
      <translation>Çeviri seç</translation>
    </message>
    <message>
      <source>Placeholder or tag</source>
      <translation>Yer tutucu veya etiket</translation>
    </message>
    <message>
      <source>Plain text</source>
      <translation>Düz metin</translation>
    </message>
    <message>
      <source>Plain text has no bold or italics.</source>
      <translation>Düz metinde kalın ya da italik yazı olmaz.</translation>
    </message>
    <message>
      <source>Preview</source>
      <translation>Önizleme</translation>
    </message>
    <message>
      <source>Previous doubtful word</source>
      <translation>Önceki şüpheli sözcük</translation>
    </message>
    <message>
      <source>Previous sentence</source>
      <translation>Önceki cümle</translation>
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
      <translation>Çevirinin ilerleyişi</translation>
    </message>
    <message>
      <source>Put the cursor on a word to see why it was translated so.</source>
      <translation>Neden böyle çevrildiğini görmek için imleci bir sözcüğün üzerine getirin.</translation>
    </message>
    <message>
      <source>Put the cursor on the word that is to begin the second sentence.</source>
      <translation>İmleci ikinci cümleyi başlatacak sözcüğün üzerine getirin.</translation>
    </message>
    <message>
      <source>Quit</source>
      <translation>Çık</translation>
    </message>
    <message>
      <source>Read as</source>
      <translation>Şöyle okundu</translation>
    </message>
    <message>
      <source>Read the reviewer's table…</source>
      <translation>Editörün tablosunu oku…</translation>
    </message>
    <message>
      <source>Recent files</source>
      <translation>Son dosyalar</translation>
    </message>
    <message>
      <source>Recognise it</source>
      <translation>Dili algıla</translation>
    </message>
    <message>
      <source>Redo</source>
      <translation>Yinele</translation>
    </message>
    <message>
      <source>Reject the reviewer's change</source>
      <translation>Editörün değişikliğini reddet</translation>
    </message>
    <message>
      <source>Repaired from your sentence for this source. Check the marked words:</source>
      <translation>Şu kaynak için yazdığınız cümleden uyarlandı. İşaretli sözcükleri denetleyin:</translation>
    </message>
    <message>
      <source>Repetitions</source>
      <translation>Tekrarlar</translation>
    </message>
    <message>
      <source>Repetitions, matches and new words add up to all the words of the source.</source>
      <translation>Tekrarlar, eşleşmeler ve yeni sözcüklerin toplamı, kaynaktaki sözcük sayısını verir.</translation>
    </message>
    <message>
      <source>Replace</source>
      <translation>Değiştir</translation>
    </message>
    <message>
      <source>Replace &amp;all</source>
      <translation>Tü&amp;münü değiştir</translation>
    </message>
    <message>
      <source>Replace with</source>
      <translation>Yeni metin</translation>
    </message>
    <message>
      <source>Replaced: {count}</source>
      <translation>Değiştirilen: {count}</translation>
    </message>
    <message>
      <source>Replace…</source>
      <translation>Değiştir…</translation>
    </message>
    <message>
      <source>Reset the sentence's translation</source>
      <translation>Cümlenin çevirisini sıfırla</translation>
    </message>
    <message>
      <source>Restore the source's missing accents</source>
      <translation>Kaynak metindeki eksik harf işaretlerini tamamla</translation>
    </message>
    <message>
      <source>Result</source>
      <translation>Sonuç</translation>
    </message>
    <message>
      <source>Review</source>
      <translation>Denetim</translation>
    </message>
    <message>
      <source>Review all</source>
      <translation>Tümünü denetle</translation>
    </message>
    <message>
      <source>Reviewer:</source>
      <translation>Editör:</translation>
    </message>
    <message>
      <source>Reviewing…</source>
      <translation>Denetleniyor…</translation>
    </message>
    <message>
      <source>Revised source</source>
      <translation>Güncellenmiş kaynak</translation>
    </message>
    <message>
      <source>Save</source>
      <translation>Kaydet</translation>
    </message>
    <message>
      <source>Save as…</source>
      <translation>Farklı kaydet…</translation>
    </message>
    <message>
      <source>Save your work before leaving it?</source>
      <translation>Çalışmanız kapatılmadan önce kaydedilsin mi?</translation>
    </message>
    <message>
      <source>Script of the translation</source>
      <translation>Çevirinin alfabesi</translation>
    </message>
    <message>
      <source>Search</source>
      <translation>Ara</translation>
    </message>
    <message>
      <source>Search in either language. With nothing here, your own words are listed.</source>
      <translation>İki dilden birinde arayın. Burası boşken kendi sözcükleriniz listelenir.</translation>
    </message>
    <message>
      <source>Sense</source>
      <translation>Anlam</translation>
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
      <translation>Değişen cümle sayısı: {count}</translation>
    </message>
    <message>
      <source>Sentences exported: {count}</source>
      <translation>Dışa aktarılan cümle sayısı: {count}</translation>
    </message>
    <message>
      <source>Sentences imported: {count}</source>
      <translation>İçe aktarılan cümle sayısı: {count}</translation>
    </message>
    <message>
      <source>Sentences that you confirm are remembered, and like ones are shown here.</source>
      <translation>Onayladığınız cümleler belleğe alınır, benzerleri burada gösterilir.</translation>
    </message>
    <message>
      <source>Sentences unchanged: {same}, changed: {changed}, new: {new}</source>
      <translation>Değişmeyen cümle: {same}, değişen: {changed}, yeni: {new}</translation>
    </message>
    <message>
      <source>Sentences: {count}</source>
      <translation>Cümle: {count}</translation>
    </message>
    <message>
      <source>Show</source>
      <translation>Göster</translation>
    </message>
    <message>
      <source>Show analyses as tags</source>
      <translation>Çözümlemeleri etiket olarak göster</translation>
    </message>
    <message>
      <source>Show this word's translations</source>
      <translation>Bu sözcüğün çevirilerini göster</translation>
    </message>
    <message>
      <source>Skipped</source>
      <translation>Atlandı</translation>
    </message>
    <message>
      <source>Skipped, as no translations of each other: {count}</source>
      <translation>Birbirinin çevirisi olmadığı için atlanan: {count}</translation>
    </message>
    <message>
      <source>Smaller text</source>
      <translation>Yazıyı küçült</translation>
    </message>
    <message>
      <source>Something went wrong. Your work is still here. The details are in {path}.</source>
      <translation>Bir sorun oluştu. Çalışmanız kaybolmadı. Ayrıntılar {path} dosyasında.</translation>
    </message>
    <message>
      <source>Source language</source>
      <translation>Kaynak dil</translation>
    </message>
    <message>
      <source>Source text</source>
      <translation>Kaynak metin</translation>
    </message>
    <message>
      <source>Spelling</source>
      <translation>Yazım</translation>
    </message>
    <message>
      <source>Split the sentence before this word</source>
      <translation>Cümleyi bu sözcükten önce böl</translation>
    </message>
    <message>
      <source>State</source>
      <translation>Durum</translation>
    </message>
    <message>
      <source>Stop</source>
      <translation>Durdur</translation>
    </message>
    <message>
      <source>Stopped.</source>
      <translation>Durduruldu.</translation>
    </message>
    <message>
      <source>Subject of the text</source>
      <translation>Metnin konusu</translation>
    </message>
    <message>
      <source>Subtitle</source>
      <translation>Altyazı</translation>
    </message>
    <message>
      <source>Swap the languages</source>
      <translation>Dillerin yerini değiştir</translation>
    </message>
    <message>
      <source>Switch between text and grid</source>
      <translation>Metin ile tablo arasında geçiş yap</translation>
    </message>
    <message>
      <source>T&amp;ools</source>
      <translation>&amp;Araçlar</translation>
    </message>
    <message>
      <source>Tables</source>
      <translation>Tablolar</translation>
    </message>
    <message>
      <source>Take back all that was learned from {name}?</source>
      <translation>{name} kaynağından öğrenilen her şey geri alınsın mı?</translation>
    </message>
    <message>
      <source>Target language</source>
      <translation>Hedef dil</translation>
    </message>
    <message>
      <source>Term</source>
      <translation>Terim</translation>
    </message>
    <message>
      <source>Text</source>
      <translation>Metin</translation>
    </message>
    <message>
      <source>Text that stays untranslated</source>
      <translation>Çevrilmeden kalan metin</translation>
    </message>
    <message>
      <source>Text that stays untranslated…</source>
      <translation>Çevrilmeden kalan metin…</translation>
    </message>
    <message>
      <source>The &amp;missing messages</source>
      <translation>&amp;Eksik iletiler</translation>
    </message>
    <message>
      <source>The clipboard has no text.</source>
      <translation>Panoda metin yok.</translation>
    </message>
    <message>
      <source>The dictionary has this word, but this form of its translation could not be made.</source>
      <translation>Bu sözcük sözlükte var, ancak çevirisinin bu biçimi oluşturulamadı.</translation>
    </message>
    <message>
      <source>The dictionary lacks this word, so its translation is a guess. F2 adds it.</source>
      <translation>Bu sözcük sözlükte yok; çevirisi bir tahmindir. F2 ile ekleyebilirsiniz.</translation>
    </message>
    <message>
      <source>The document no longer has the source of these rows, so their changes have no place.</source>
      <translation>Bu satırların kaynağı artık belgede olmadığı için değişiklikleri uygulanamıyor.</translation>
    </message>
    <message>
      <source>The export keeps this text as it is.</source>
      <translation>Dışa aktarmada bu metin olduğu gibi kalır.</translation>
    </message>
    <message>
      <source>The file locks it</source>
      <translation>Dosyada kilitli</translation>
    </message>
    <message>
      <source>The file locks this text, so it cannot be changed.</source>
      <translation>Bu metin dosyada kilitli olduğu için değiştirilemez.</translation>
    </message>
    <message>
      <source>The first difference is near: {text}</source>
      <translation>İlk fark şunun yakınında: {text}</translation>
    </message>
    <message>
      <source>The page with this number has no text layer</source>
      <translation>Bu numaralı sayfada metin katmanı yok</translation>
    </message>
    <message>
      <source>The profile, whose glossary, memory and lessons this document uses</source>
      <translation>Bu belgenin sözlükçesini, belleğini ve öğrenilenlerini kullandığı profil</translation>
    </message>
    <message>
      <source>The review finds nothing.</source>
      <translation>Denetimde sorun bulunmadı.</translation>
    </message>
    <message>
      <source>The review has findings: {count}. Look at them before you export?</source>
      <translation>Denetimde uyarılar var: {count}. Dışa aktarmadan önce bakmak ister misiniz?</translation>
    </message>
    <message>
      <source>The reviewer's changes: {count}. Ctrl+Shift+A accepts one, and Ctrl+Shift+R rejects it.</source>
      <translation>Editörün değişiklikleri: {count}. Ctrl+Shift+A birini kabul eder, Ctrl+Shift+R reddeder.</translation>
    </message>
    <message>
      <source>The root, with no suffixes</source>
      <translation>Ek almamış kök</translation>
    </message>
    <message>
      <source>The source changed after you edited this: confirm it, or reset it with Ctrl+R</source>
      <translation>Kaynak, siz bunu düzenledikten sonra değişti: onaylayın ya da Ctrl+R ile sıfırlayın</translation>
    </message>
    <message>
      <source>The stored sentence goes against your glossary:</source>
      <translation>Kayıtlı cümle sözlükçenize aykırı:</translation>
    </message>
    <message>
      <source>The translation appears here, and you can edit it</source>
      <translation>Çeviri burada görünür; üzerinde değişiklik yapabilirsiniz</translation>
    </message>
    <message>
      <source>The translation was copied.</source>
      <translation>Çeviri kopyalandı.</translation>
    </message>
    <message>
      <source>The two languages say this differently, so a grammar rule changed its form or place.</source>
      <translation>İki dil bunu farklı söylediği için bir dil bilgisi kuralı biçimini ya da yerini değiştirdi.</translation>
    </message>
    <message>
      <source>The words around it speak for this reading.</source>
      <translation>Çevresindeki sözcükler bu okumayı destekliyor.</translation>
    </message>
    <message>
      <source>Theme</source>
      <translation>Tema</translation>
    </message>
    <message>
      <source>This file's paragraphs must stay as they are, so that it can be exported.</source>
      <translation>Dosyanın dışa aktarılabilmesi için paragrafları olduğu gibi kalmalıdır.</translation>
    </message>
    <message>
      <source>This is the file that you are translating. Choose another name.</source>
      <translation>Bu, çevirmekte olduğunuz dosya. Başka bir ad seçin.</translation>
    </message>
    <message>
      <source>This sentence could not be translated</source>
      <translation>Bu cümle çevrilemedi</translation>
    </message>
    <message>
      <source>This sentence is not translated yet.</source>
      <translation>Bu cümle henüz çevrilmedi.</translation>
    </message>
    <message>
      <source>This text looks like {language}.</source>
      <translation>Bu metin {language} gibi görünüyor.</translation>
    </message>
    <message>
      <source>This word's root is known, but has no dictionary entry. F2 adds one.</source>
      <translation>Bu sözcüğün kökü biliniyor, ancak sözlükte maddesi yok. F2 ile ekleyebilirsiniz.</translation>
    </message>
    <message>
      <source>Tilmach closed before this work was saved:</source>
      <translation>Tilmach, şu çalışma kaydedilmeden kapandı:</translation>
    </message>
    <message>
      <source>Tilmach documents</source>
      <translation>Tilmach belgeleri</translation>
    </message>
    <message>
      <source>Times</source>
      <translation>Kaç kez</translation>
    </message>
    <message>
      <source>To keep both, yours is saved as {name}.</source>
      <translation>İkisini de saklarsanız sizinki {name} adıyla kaydedilir.</translation>
    </message>
    <message>
      <source>Translate a folder</source>
      <translation>Klasör çevir</translation>
    </message>
    <message>
      <source>Translate a folder…</source>
      <translation>Klasör çevir…</translation>
    </message>
    <message>
      <source>Translate afresh</source>
      <translation>Yeniden çevir</translation>
    </message>
    <message>
      <source>Translate the clipboard and copy the result</source>
      <translation>Panodakini çevir ve sonucu kopyala</translation>
    </message>
    <message>
      <source>Translated</source>
      <translation>Çevrildi</translation>
    </message>
    <message>
      <source>Translating the rest of the text…</source>
      <translation>Metnin kalanı çevriliyor…</translation>
    </message>
    <message>
      <source>Translating…</source>
      <translation>Çevriliyor…</translation>
    </message>
    <message>
      <source>Translation</source>
      <translation>Çeviri</translation>
    </message>
    <message>
      <source>Translation of {word}</source>
      <translation>{word} sözcüğünün çevirisi</translation>
    </message>
    <message>
      <source>Turkish</source>
      <translation>Türkçe</translation>
    </message>
    <message>
      <source>Turkmen</source>
      <translation>Türkmence</translation>
    </message>
    <message>
      <source>Type or paste text, or drop a file</source>
      <translation>Metin yazın, yapıştırın ya da buraya bir dosya bırakın</translation>
    </message>
    <message>
      <source>Unconfirmed</source>
      <translation>Onaylanmamış</translation>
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
      <translation>Çevrilmemiş</translation>
    </message>
    <message>
      <source>Use</source>
      <translation>Kullan</translation>
    </message>
    <message>
      <source>Use the best match from the memory</source>
      <translation>Bellekteki en iyi eşleşmeyi kullan</translation>
    </message>
    <message>
      <source>Use this translation throughout</source>
      <translation>Bu çeviriyi tüm metinde kullan</translation>
    </message>
    <message>
      <source>What Tilmach has learned</source>
      <translation>Tilmach'ın öğrendikleri</translation>
    </message>
    <message>
      <source>What Tilmach has learned…</source>
      <translation>Tilmach'ın öğrendikleri…</translation>
    </message>
    <message>
      <source>What you typed here could not be read as this word's translation. F2 adds it.</source>
      <translation>Yazdığınız, bu sözcüğün çevirisi olarak okunamadı. F2 ile ekleyebilirsiniz.</translation>
    </message>
    <message>
      <source>Which forms are right?</source>
      <translation>Hangi biçimler doğru?</translation>
    </message>
    <message>
      <source>Whole words</source>
      <translation>Tam sözcükler</translation>
    </message>
    <message>
      <source>Why</source>
      <translation>Neden</translation>
    </message>
    <message>
      <source>With doubtful words</source>
      <translation>Şüpheli sözcük içeren</translation>
    </message>
    <message>
      <source>With findings</source>
      <translation>Uyarısı olan</translation>
    </message>
    <message>
      <source>With notes</source>
      <translation>Notu olan</translation>
    </message>
    <message>
      <source>Word</source>
      <translation>Sözcük</translation>
    </message>
    <message>
      <source>Word called right</source>
      <translation>Doğru sayılan sözcük</translation>
    </message>
    <message>
      <source>Word in your dictionary</source>
      <translation>Sözlüğünüzdeki sözcük</translation>
    </message>
    <message>
      <source>Words</source>
      <translation>Sözcükler</translation>
    </message>
    <message>
      <source>Words exported: {count}</source>
      <translation>Dışa aktarılan sözcük sayısı: {count}</translation>
    </message>
    <message>
      <source>Words imported: {count}</source>
      <translation>İçe aktarılan sözcük sayısı: {count}</translation>
    </message>
    <message>
      <source>Words of the sentence</source>
      <translation>Cümlenin sözcükleri</translation>
    </message>
    <message>
      <source>Words with a new first translation: {count}</source>
      <translation>İlk çevirisi değişen sözcükler: {count}</translation>
    </message>
    <message>
      <source>Write the source in Cyrillic letters</source>
      <translation>Kaynak metni Kiril harfleriyle yaz</translation>
    </message>
    <message>
      <source>Write the source in Latin letters</source>
      <translation>Kaynak metni Latin harfleriyle yaz</translation>
    </message>
    <message>
      <source>Your dictionary</source>
      <translation>Sözlüğünüz</translation>
    </message>
    <message>
      <source>Your picks and edits belong to the present translation. Translate afresh? Undo brings them back.</source>
      <translation>Seçimleriniz ve düzeltmeleriniz şimdiki çeviriye ait. Yeniden çevrilsin mi? “Geri al” komutu onları geri getirir.</translation>
    </message>
    <message>
      <source>Your translation was made for another source text:</source>
      <translation>Çeviriniz başka bir kaynak metin için yapılmıştı:</translation>
    </message>
    <message>
      <source>Your work is not being backed up: {cause}</source>
      <translation>Çalışmanız yedeklenmiyor: {cause}</translation>
    </message>
    <message>
      <source>a comment</source>
      <translation>yorum</translation>
    </message>
    <message>
      <source>a line at {0} has {1} characters; {2} fit</source>
      <translation>{0} anındaki bir satırda {1} karakter var; en çok {2} sığar</translation>
    </message>
    <message>
      <source>a page with no text layer</source>
      <translation>metin katmanı olmayan sayfa</translation>
    </message>
    <message>
      <source>a profile needs a name</source>
      <translation>profilin bir adı olmalı</translation>
    </message>
    <message>
      <source>a property of the file</source>
      <translation>dosya özelliği</translation>
    </message>
    <message>
      <source>a row needs a term and its translation</source>
      <translation>satırda bir terim ve çevirisi olmalı</translation>
    </message>
    <message>
      <source>a translation cannot be empty; delete the item instead</source>
      <translation>çeviri boş olamaz; bunun yerine öğeyi silin</translation>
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
      <translation>sıfat</translation>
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
      <translation>zarf</translation>
    </message>
    <message>
      <source>after "from"</source>
      <translation>ayrılma hâlinden sonra</translation>
    </message>
    <message>
      <source>after "of"</source>
      <translation>ilgi hâlinden sonra</translation>
    </message>
    <message>
      <source>after "to"</source>
      <translation>yönelme hâlinden sonra</translation>
    </message>
    <message>
      <source>after "with"</source>
      <translation>vasıta hâlinden sonra</translation>
    </message>
    <message>
      <source>after a bare noun</source>
      <translation>yalın hâlden sonra</translation>
    </message>
    <message>
      <source>after an object</source>
      <translation>belirtme hâlinden sonra</translation>
    </message>
    <message>
      <source>against the glossary: {terms}</source>
      <translation>sözlükçeye aykırı: {terms}</translation>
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
      <translation>topluluk sayısı</translation>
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
      <translation>gömülü nesne</translation>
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
      <translation>hayvanlar</translation>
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
      <translation>sanat</translation>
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
      <translation>yalın hâl</translation>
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
      <translation>vücut</translation>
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
      <translation>{0} silinemiyor: kullanımda ya da klasörünü değiştirme izniniz yok</translation>
    </message>
    <message>
      <source>cannot finish writing {0}: {1}; all of it is in {2}</source>
      <translation>{0} sonuna dek yazılamadı: {1}; tamamı şurada: {2}</translation>
    </message>
    <message>
      <source>cannot read your personal data in {0} now: another program has locked it</source>
      <translation>kişisel verileriniz ({0}) şu an okunamıyor: başka bir program kilitlemiş</translation>
    </message>
    <message>
      <source>cannot read your personal data in {0}: {1}</source>
      <translation>kişisel verileriniz ({0}) okunamıyor: {1}</translation>
    </message>
    <message>
      <source>cannot read {0}: {1}</source>
      <translation>{0} okunamıyor: {1}</translation>
    </message>
    <message>
      <source>cannot read {0}: {1}; check the name and its permissions</source>
      <translation>{0} okunamıyor: {1}; adını ve izinlerini denetleyin</translation>
    </message>
    <message>
      <source>cannot write your personal data in {0} now: another program has locked it</source>
      <translation>kişisel verileriniz ({0}) şu an yazılamıyor: başka bir program kilitlemiş</translation>
    </message>
    <message>
      <source>cannot write your personal data in {0}: {1}</source>
      <translation>kişisel verileriniz ({0}) yazılamıyor: {1}</translation>
    </message>
    <message>
      <source>cannot write {0}: {1}; choose another name or folder</source>
      <translation>{0} yazılamıyor: {1}; başka bir ad ya da klasör seçin</translation>
    </message>
    <message>
      <source>cannot {0} your personal data in {1} now: another program has locked it</source>
      <translation>kişisel verilerinize ({1}) şu an erişilemiyor ({0}): başka bir program kilitlemiş</translation>
    </message>
    <message>
      <source>cannot {0} your personal data in {1}: {2}</source>
      <translation>kişisel verilerinize ({1}) erişilemiyor ({0}): {2}</translation>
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
      <translation>asıl sayı</translation>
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
      <translation>hücre</translation>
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
      <translation>değişti</translation>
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
      <translation>emir kipi</translation>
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
      <translation>bir alanla hesaplanıyor</translation>
    </message>
    <message>
      <source>computing</source>
      <translation>bilişim</translation>
    </message>
    <message>
      <source>condition</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>confirmed</source>
      <translation>onaylı</translation>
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
      <translation>bağlaç</translation>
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
      <translation>suç</translation>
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
      <translation>ondalık sayı</translation>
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
      <translation>açıklama</translation>
    </message>
    <message>
      <source>desk</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>determiner</source>
      <translation>belirtme sıfatı</translation>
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
      <translation>taslak</translation>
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
      <translation>ikileme</translation>
    </message>
    <message>
      <source>economy</source>
      <translation>ekonomi</translation>
    </message>
    <message>
      <source>edited</source>
      <translation>düzenlendi</translation>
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
      <translation>aile</translation>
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
      <translation>tarım</translation>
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
      <translation>yemek</translation>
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
      <translation>şimdiki zaman (-mekte)</translation>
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
      <translation>çeviri belleğinden</translation>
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
      <translation>gelecek zaman</translation>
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
      <translation>tahmini</translation>
    </message>
    <message>
      <source>guide</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>habitual</source>
      <translation>geniş zaman</translation>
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
      <translation>3. tekil kişi</translation>
    </message>
    <message>
      <source>he/she/it</source>
      <translation>3. tekil kişi</translation>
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
      <translation>başlık</translation>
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
      <translation>ünlem</translation>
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
      <translation>liste öğesi</translation>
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
      <translation>kilitli</translation>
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
      <translation>başka bir dil olarak işaretli</translation>
    </message>
    <message>
      <source>marked not to translate</source>
      <translation>çevrilmeyecek diye işaretli</translation>
    </message>
    <message>
      <source>market</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>markup that is not understood</source>
      <translation>anlaşılamayan işaretleme</translation>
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
      <translation>medya</translation>
    </message>
    <message>
      <source>medicine</source>
      <translation>tıp</translation>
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
      <translation>askerlik</translation>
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
      <translation>müzik</translation>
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
      <translation>özel isim</translation>
    </message>
    <message>
      <source>nap</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>nature</source>
      <translation>doğa</translation>
    </message>
    <message>
      <source>negative</source>
      <translation>olumsuz</translation>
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
      <translation>sözlükte yok</translation>
    </message>
    <message>
      <source>no dictionary leads from {0} to {1}</source>
      <translation>{0} → {1} yönünde sözlük yok</translation>
    </message>
    <message>
      <source>no form</source>
      <translation>çekimlenemedi</translation>
    </message>
    <message>
      <source>no owner</source>
      <translation>iyelik eki yok</translation>
    </message>
    <message>
      <source>no root</source>
      <translation>kök bulunamadı</translation>
    </message>
    <message>
      <source>no suffix</source>
      <translation>eksiz</translation>
    </message>
    <message>
      <source>not saved</source>
      <translation>kaydedilmedi</translation>
    </message>
    <message>
      <source>not spare</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>note</source>
      <translation>not</translation>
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
      <translation>sayı</translation>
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
      <translation>belirtme hâli</translation>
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
      <translation>sıra sayısı</translation>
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
      <translation>sayfa kenarı</translation>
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
      <translation>metnin bir bölümü henüz çevrilmedi; bitince dışa aktarın</translation>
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
      <translation>edilgen çatı</translation>
    </message>
    <message>
      <source>past</source>
      <translation>görülen geçmiş zaman</translation>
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
      <translation>bitmiş geçmiş zaman</translation>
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
      <translation>kişi</translation>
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
      <translation>çoğul</translation>
    </message>
    <message>
      <source>point</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>pointing</source>
      <translation>işaret</translation>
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
      <translation>siyaset</translation>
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
      <translation>olumlu</translation>
    </message>
    <message>
      <source>post</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>postposition</source>
      <translation>edat</translation>
    </message>
    <message>
      <source>practice</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>present</source>
      <translation>şimdiki zaman (ek fiil)</translation>
    </message>
    <message>
      <source>present continuous</source>
      <translation>şimdiki zaman</translation>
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
      <translation>tahmini geçmiş zaman</translation>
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
      <translation>zamir</translation>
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
      <translation>noktalama işareti</translation>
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
      <translation>belgisiz</translation>
    </message>
    <message>
      <source>quatrain</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>question</source>
      <translation>soru eki</translation>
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
      <translation>dönüşlü çatı</translation>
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
      <translation>%{percent} eşleşmeden uyarlandı</translation>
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
      <translation>duyulan geçmiş zaman</translation>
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
      <translation>kaydedildi</translation>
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
      <translation>okul</translation>
    </message>
    <message>
      <source>science</source>
      <translation>bilim</translation>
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
      <translation>üleştirme sayısı</translation>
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
      <translation>uzay</translation>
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
      <translation>spor</translation>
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
      <translation>bildirme eki</translation>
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
      <translation>denetim sürüyor…</translation>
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
      <translation>{0} anındaki altyazıda {1} satır var</translation>
    </message>
    <message>
      <source>the cue at {0} is too fast: {1} characters a second</source>
      <translation>{0} anındaki altyazı çok hızlı: saniyede {1} karakter</translation>
    </message>
    <message>
      <source>the default profile cannot be renamed; copy it under the new name</source>
      <translation>varsayılan profilin adı değiştirilemez; yeni adla kopyalayın</translation>
    </message>
    <message>
      <source>the glossary has {0}</source>
      <translation>sözlükçede şöyle: {0}</translation>
    </message>
    <message>
      <source>the header in row {0} does not name a column for each of {1}</source>
      <translation>{0}. satırdaki başlık şunların her biri için bir sütun belirtmiyor: {1}</translation>
    </message>
    <message>
      <source>the language of {0} cannot be recognised as one of {1}; name it</source>
      <translation>{0} için dil şunlardan biri olarak algılanamadı: {1}; dili belirtin</translation>
    </message>
    <message>
      <source>the language of {0} cannot be recognised: it may be {1}; name it</source>
      <translation>{0} için dil algılanamadı: {1} olabilir; dili belirtin</translation>
    </message>
    <message>
      <source>the msgstr of {0} are in {1} and were kept; --msgstr translates them</source>
      <translation>{0} içindeki msgstr metinleri {1} dilinde ve korundu; --msgstr onları çevirir</translation>
    </message>
    <message>
      <source>the name of a sheet</source>
      <translation>çalışma sayfası adı</translation>
    </message>
    <message>
      <source>the negation of {0} is not in the translation</source>
      <translation>{0} sözcüğündeki olumsuzluk çeviride yok</translation>
    </message>
    <message>
      <source>the original file inside {0} is damaged; export the job again</source>
      <translation>{0} içindeki özgün dosya bozuk; işi yeniden dışa aktarın</translation>
    </message>
    <message>
      <source>the same source was translated before as: {0}</source>
      <translation>aynı kaynak daha önce şöyle çevrildi: {0}</translation>
    </message>
    <message>
      <source>the sixth column says `hidden` or nothing, not {0}</source>
      <translation>altıncı sütunda {0} değil, `hidden` yazmalı ya da sütun boş olmalı</translation>
    </message>
    <message>
      <source>the source and the target are the same language, {0}</source>
      <translation>kaynak ve hedef aynı dil: {0}</translation>
    </message>
    <message>
      <source>the source now has {0} paragraphs and its file has {1}; undo that change</source>
      <translation>kaynakta şimdi {0}, dosyasında ise {1} paragraf var; bu değişikliği geri alın</translation>
    </message>
    <message>
      <source>the translation is a copy of the source</source>
      <translation>çeviri kaynağın kopyası</translation>
    </message>
    <message>
      <source>the translation is empty</source>
      <translation>çeviri boş</translation>
    </message>
    <message>
      <source>the translation is {0}; end the name {1} with {2}</source>
      <translation>çevirinin biçimi {0}; {1} adını {2} ile bitirin</translation>
    </message>
    <message>
      <source>there are two spaces in a row</source>
      <translation>art arda iki boşluk var</translation>
    </message>
    <message>
      <source>there is a space before a stop or a comma</source>
      <translation>nokta ya da virgülden önce boşluk var</translation>
    </message>
    <message>
      <source>there is already a profile called {0}</source>
      <translation>{0} adlı bir profil zaten var</translation>
    </message>
    <message>
      <source>there is no profile called {0}</source>
      <translation>{0} adlı bir profil yok</translation>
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
      <translation>3. çoğul kişi</translation>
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
      <translation>bu cümle başka sözlüklerle ya da ayarlarla çevrilmiş; yeniden çevirin</translation>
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
      <translation>ticaret</translation>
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
      <translation>ulaşım</translation>
    </message>
    <message>
      <source>travel</source>
      <translation>seyahat</translation>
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
      <translation>{1} içindeki {0} birimi dışa aktarıldığı gibi değil; kaynağındaki değişikliği geri alın</translation>
    </message>
    <message>
      <source>unknown encoding {0}; use a name such as utf-8 or windows-1254</source>
      <translation>bilinmeyen kodlama: {0}; utf-8 ya da windows-1254 gibi bir ad kullanın</translation>
    </message>
    <message>
      <source>unknown format {0}; use one of {1}</source>
      <translation>bilinmeyen biçim: {0}; şunlardan birini kullanın: {1}</translation>
    </message>
    <message>
      <source>unknown language {0}; the languages are {1}</source>
      <translation>bilinmeyen dil: {0}; diller: {1}</translation>
    </message>
    <message>
      <source>unknown script {0}; the scripts are {1} and {2}</source>
      <translation>bilinmeyen alfabe: {0}; alfabeler: {1} ve {2}</translation>
    </message>
    <message>
      <source>unknown subject {0}; the subjects are {1}</source>
      <translation>bilinmeyen konu: {0}; konular: {1}</translation>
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
      <translation>formülde kullanılıyor</translation>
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
      <translation>fiil</translation>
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
      <translation>1. çoğul kişi</translation>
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
      <translation>2. çoğul kişi</translation>
    </message>
    <message>
      <source>you (one)</source>
      <translation>2. tekil kişi</translation>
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
      <translation>{0} çevrilemedi: {1}</translation>
    </message>
    <message>
      <source>{0} has no files</source>
      <translation>{0} içinde dosya yok</translation>
    </message>
    <message>
      <source>{0} has no msgstr to translate; translate its msgid instead</source>
      <translation>{0} içinde çevrilecek msgstr yok; bunun yerine msgid metinlerini çevirin</translation>
    </message>
    <message>
      <source>{0} has no rows of a term and its translation</source>
      <translation>{0} içinde terim ve çevirisinden oluşan satır yok</translation>
    </message>
    <message>
      <source>{0} has no sentence in two of the languages {1}; it has {2}</source>
      <translation>{0} içinde şu dillerin ikisinde birden cümle yok: {1}; içindekiler: {2}</translation>
    </message>
    <message>
      <source>{0} has no subtitles: it lacks the section [Events]</source>
      <translation>{0} içinde altyazı yok: [Events] bölümü eksik</translation>
    </message>
    <message>
      <source>{0} has no subtitles: no line gives a start and an end time</source>
      <translation>{0} içinde altyazı yok: hiçbir satırda başlangıç ve bitiş zamanı yok</translation>
    </message>
    <message>
      <source>{0} has no table with this document's sentences</source>
      <translation>{0} içinde bu belgenin cümlelerini içeren tablo yok</translation>
    </message>
    <message>
      <source>{0} has no text to translate: all of it is {1}</source>
      <translation>{0} içinde çevrilecek metin yok: tümü {1}</translation>
    </message>
    <message>
      <source>{0} has no text to translate; pictures of text are not read</source>
      <translation>{0} içinde çevrilecek metin yok; resimlerdeki yazılar okunmaz</translation>
    </message>
    <message>
      <source>{0} has no translation from {1} into {2}; check the languages and their order</source>
      <translation>{0} içinde {1} → {2} çevirisi yok; dilleri ve sıralarını denetleyin</translation>
    </message>
    <message>
      <source>{0} has no translation from {1}; check the languages and their order</source>
      <translation>{0} içinde şu yönde çeviri yok: {1}; dilleri ve sıralarını denetleyin</translation>
    </message>
    <message>
      <source>{0} has one column; name a second file, with the translation of this text</source>
      <translation>{0} tek sütunlu; bu metnin çevirisini içeren ikinci bir dosya belirtin</translation>
    </message>
    <message>
      <source>{0} has translations into {1}, which were kept</source>
      <translation>{0} içinde {1} diline çeviriler var; bunlar korundu</translation>
    </message>
    <message>
      <source>{0} has {1} on line {2}, which XML forbids; remove it</source>
      <translation>{0}, satır {2}: XML'de yasak olan {1} var; onu silin</translation>
    </message>
    <message>
      <source>{0} is UTF-8 that is damaged, cut short or mixed with another encoding: mend line {1}</source>
      <translation>{0} bozuk, eksik ya da başka kodlamayla karışmış UTF-8: {1}. satırı düzeltin</translation>
    </message>
    <message>
      <source>{0} is XML of a kind that cannot be translated; --format text reads it as text</source>
      <translation>{0} çevrilemeyen türde bir XML; --format text onu metin olarak okur</translation>
    </message>
    <message>
      <source>{0} is a PDF that is damaged or cut short; get a whole copy</source>
      <translation>{0} bozuk ya da eksik bir PDF; tam bir kopyasını edinin</translation>
    </message>
    <message>
      <source>{0} is a PDF whose fonts do not say which letters they show; run it through OCR</source>
      <translation>{0}, yazı tipleri hangi harfleri gösterdiğini belirtmeyen bir PDF; OCR'den geçirin</translation>
    </message>
    <message>
      <source>{0} is a PDF with no text layer, such as a scan; run it through OCR first</source>
      <translation>{0} metin katmanı olmayan bir PDF (örneğin tarama); önce OCR'den geçirin</translation>
    </message>
    <message>
      <source>{0} is a database, but not a profile that Tilmach exported</source>
      <translation>{0} bir veritabanı, ancak Tilmach'ın dışa aktardığı bir profil değil</translation>
    </message>
    <message>
      <source>{0} is a file; name a folder for the translations</source>
      <translation>{0} bir dosya; çeviriler için bir klasör belirtin</translation>
    </message>
    <message>
      <source>{0} is an archive with no Word document, workbook or slides in it</source>
      <translation>{0}, içinde Word belgesi, çalışma kitabı ya da slayt olmayan bir arşiv</translation>
    </message>
    <message>
      <source>{0} is an archive, not a document; unpack it and choose a file from it</source>
      <translation>{0} belge değil, arşiv; açıp içinden bir dosya seçin</translation>
    </message>
    <message>
      <source>{0} is an old Office file, or has a password; save it as XLSX or CSV</source>
      <translation>{0} eski bir Office dosyası ya da parolalı; XLSX ya da CSV olarak kaydedin</translation>
    </message>
    <message>
      <source>{0} is binary, not text; save it as plain text or DOCX</source>
      <translation>{0} metin değil, ikili dosya; düz metin ya da DOCX olarak kaydedin</translation>
    </message>
    <message>
      <source>{0} is damaged or cut short ({1}); get a whole copy</source>
      <translation>{0} bozuk ya da eksik ({1}); tam bir kopyasını edinin</translation>
    </message>
    <message>
      <source>{0} is damaged or cut short: mend the dialogue on line {1}</source>
      <translation>{0} bozuk ya da eksik: {1}. satırdaki diyaloğu düzeltin</translation>
    </message>
    <message>
      <source>{0} is damaged or cut short: mend the time on line {1}</source>
      <translation>{0} bozuk ya da eksik: {1}. satırdaki zamanı düzeltin</translation>
    </message>
    <message>
      <source>{0} is damaged or cut short; get a whole copy, or save it again</source>
      <translation>{0} bozuk ya da eksik; tam bir kopyasını edinin ya da yeniden kaydedin</translation>
    </message>
    <message>
      <source>{0} is damaged, cut short or no PO file: mend line {1}</source>
      <translation>{0} bozuk, eksik ya da PO dosyası değil: {1}. satırı düzeltin</translation>
    </message>
    <message>
      <source>{0} is damaged, cut short or not {1} text: see line {2}</source>
      <translation>{0} bozuk, eksik ya da {1} metni değil: {2}. satıra bakın</translation>
    </message>
    <message>
      <source>{0} is damaged, or is no {1} file; get a whole copy, or correct its name</source>
      <translation>{0} bozuk ya da {1} dosyası değil; tam bir kopyasını edinin ya da adını düzeltin</translation>
    </message>
    <message>
      <source>{0} is damaged, or is not a Tilmach document; it was left as it is</source>
      <translation>{0} bozuk ya da Tilmach belgesi değil; olduğu gibi bırakıldı</translation>
    </message>
    <message>
      <source>{0} is empty; check that it was saved</source>
      <translation>{0} boş; kaydedilip kaydedilmediğini denetleyin</translation>
    </message>
    <message>
      <source>{0} is in another person than {1}</source>
      <translation>{0} ile {1} farklı kişide çekimlenmiş</translation>
    </message>
    <message>
      <source>{0} is in no encoding that is known here (see line {1}); save it as UTF-8</source>
      <translation>{0} bilinen bir kodlamada değil ({1}. satıra bakın); UTF-8 olarak kaydedin</translation>
    </message>
    <message>
      <source>{0} is in {1} already</source>
      <translation>{0} zaten bu dilde: {1}</translation>
    </message>
    <message>
      <source>{0} is left untranslated</source>
      <translation>{0} çevrilmeden kalmış</translation>
    </message>
    <message>
      <source>{0} is negative, and the source is not</source>
      <translation>{0} olumsuz, kaynak ise değil</translation>
    </message>
    <message>
      <source>{0} is negative, and {1} is not</source>
      <translation>{0} olumsuz, {1} ise değil</translation>
    </message>
    <message>
      <source>{0} is no Word document; ask for the table as DOCX</source>
      <translation>{0} Word belgesi değil; tabloyu DOCX olarak isteyin</translation>
    </message>
    <message>
      <source>{0} is no XLIFF file; correct its name, or export it again</source>
      <translation>{0} XLIFF dosyası değil; adını düzeltin ya da yeniden dışa aktarın</translation>
    </message>
    <message>
      <source>{0} is no table; save it as XLSX, ODS or CSV</source>
      <translation>{0} tablo değil; XLSX, ODS ya da CSV olarak kaydedin</translation>
    </message>
    <message>
      <source>{0} is not UTF-8, and its words do not show which encoding it has</source>
      <translation>{0} UTF-8 değil ve sözcüklerinden kodlaması anlaşılmıyor</translation>
    </message>
    <message>
      <source>{0} is not a TBX file</source>
      <translation>{0} TBX dosyası değil</translation>
    </message>
    <message>
      <source>{0} is not a TMX file; export the memory as TMX from the program that has it</source>
      <translation>{0} TMX dosyası değil; belleği bulunduğu programdan TMX olarak dışa aktarın</translation>
    </message>
    <message>
      <source>{0} is not a lexicons folder: it has no tags.tsv</source>
      <translation>{0} sözlük klasörü değil: içinde tags.tsv yok</translation>
    </message>
    <message>
      <source>{0} is not a mark of {1} words</source>
      <translation>{0} bu dilin sözcüklerine ait bir işaret değil: {1}</translation>
    </message>
    <message>
      <source>{0} is not a part of speech; use one of {1}</source>
      <translation>{0} bir sözcük türü değil; şunlardan birini kullanın: {1}</translation>
    </message>
    <message>
      <source>{0} is not a profile that Tilmach exported</source>
      <translation>{0} Tilmach'ın dışa aktardığı bir profil değil</translation>
    </message>
    <message>
      <source>{0} is not a word of {1}</source>
      <translation>{0} bu dilde bir sözcük değil: {1}</translation>
    </message>
    <message>
      <source>{0} is not in the source</source>
      <translation>{0} kaynakta yok</translation>
    </message>
    <message>
      <source>{0} is not in the translation</source>
      <translation>{0} çeviride yok</translation>
    </message>
    <message>
      <source>{0} is of no kind that is translated</source>
      <translation>{0} çevrilen türlerden değil</translation>
    </message>
    <message>
      <source>{0} is one of the inputs; name another folder for the translations</source>
      <translation>{0} çevrilecek dosyalardan biri; çeviriler için başka bir klasör belirtin</translation>
    </message>
    <message>
      <source>{0} is one sign too many</source>
      <translation>{0} içinde bir işaret fazla</translation>
    </message>
    <message>
      <source>{0} is over the limit of {1} MB; split it into smaller files</source>
      <translation>{0}, {1} MB sınırını aşıyor; daha küçük dosyalara bölün</translation>
    </message>
    <message>
      <source>{0} is over the limit of {1} {2}; split it into smaller files</source>
      <translation>{0} sınırı ({1} {2}) aşıyor; daha küçük dosyalara bölün</translation>
    </message>
    <message>
      <source>{0} is protected by a password; save a copy without one</source>
      <translation>{0} parolayla korunuyor; parolasız bir kopyasını kaydedin</translation>
    </message>
    <message>
      <source>{0} is the input; name another folder for the translations</source>
      <translation>{0} çevrilecek klasör; çeviriler için başka bir klasör belirtin</translation>
    </message>
    <message>
      <source>{0} is where profiles are kept; name another file</source>
      <translation>{0} profillerin saklandığı yer; başka bir dosya belirtin</translation>
    </message>
    <message>
      <source>{0} is written in Latin letters only</source>
      <translation>{0} yalnızca Latin harfleriyle yazılır</translation>
    </message>
    <message>
      <source>{0} is {1}, which cannot be translated; save it as DOCX, XLSX or PPTX</source>
      <translation>{0} çevrilemeyen bir türde ({1}); DOCX, XLSX ya da PPTX olarak kaydedin</translation>
    </message>
    <message>
      <source>{0} is {1}; name a second file, with the translation of this text</source>
      <translation>{0} şu biçimde: {1}; bu metnin çevirisini içeren ikinci bir dosya belirtin</translation>
    </message>
    <message>
      <source>{0} may be misspelled</source>
      <translation>{0} yanlış yazılmış olabilir</translation>
    </message>
    <message>
      <source>{0} nests its XML over the limit of {1} levels; simplify it</source>
      <translation>{0} içindeki XML, {1} düzeylik iç içelik sınırını aşıyor; sadeleştirin</translation>
    </message>
    <message>
      <source>{0} nests its {1} over the limit of {2} levels; simplify it</source>
      <translation>{0} içindeki {1}, {2} düzeylik iç içelik sınırını aşıyor; sadeleştirin</translation>
    </message>
    <message>
      <source>{0} says that it is from {1} into {2}; name those languages</source>
      <translation>{0} içinde belirtilen yön {1} → {2}; bu dilleri seçin</translation>
    </message>
    <message>
      <source>{0} says that its source language is {1}, not {2}</source>
      <translation>{0} içinde belirtilen kaynak dil {2} değil, {1}</translation>
    </message>
    <message>
      <source>{0} stands twice</source>
      <translation>{0} iki kez yazılmış</translation>
    </message>
    <message>
      <source>{0} takes no new words as {1}</source>
      <translation>{0} için şu türde yeni sözcük eklenemez: {1}</translation>
    </message>
    <message>
      <source>{0} uses XML entities, which are never expanded; save it again without them</source>
      <translation>{0}, hiçbir zaman açılmayan XML varlıkları kullanıyor; onlarsız yeniden kaydedin</translation>
    </message>
    <message>
      <source>{0} was saved by a newer Tilmach; upgrade to open it</source>
      <translation>{0} daha yeni bir Tilmach ile kaydedilmiş; açmak için programı güncelleyin</translation>
    </message>
    <message>
      <source>{0} was written by a newer Tilmach; upgrade to use your personal data</source>
      <translation>{0} daha yeni bir Tilmach ile yazılmış; kişisel verilerinizi kullanmak için programı güncelleyin</translation>
    </message>
    <message>
      <source>{0}, row {1}: a cell is too long; look for an unclosed quote</source>
      <translation>{0}, satır {1}: bir hücre çok uzun; kapanmamış tırnak olup olmadığına bakın</translation>
    </message>
    <message>
      <source>{0}, {1}: {2}; nothing was imported</source>
      <translation>{0}, {1}: {2}; hiçbir şey içe aktarılmadı</translation>
    </message>
    <message>
      <source>{count} of {total} confirmed</source>
      <translation>Onaylanan: {count} / {total}</translation>
    </message>
    <message>
      <source>{count} to choose</source>
      <translation>Seçim bekleyen: {count}</translation>
    </message>
    <message>
      <source>{count} unknown</source>
      <translation>Bilinmeyen: {count}</translation>
    </message>
    <message>
      <source>{count} words left</source>
      <translation>Kalan sözcük: {count}</translation>
    </message>
    <message>
      <source>{language}, recognised</source>
      <translation>{language} (algılandı)</translation>
    </message>
    <message>
      <source>{lengths} characters, {speed} a second</source>
      <translation>{lengths} karakter, saniyede {speed}</translation>
    </message>
    <message>
      <source>{name} already has translations. What is to be translated?</source>
      <translation>{name} zaten çeviri içeriyor. Ne çevrilsin?</translation>
    </message>
    <message>
      <source>{name} can be read in more than one way. Which looks right?</source>
      <translation>{name} birden çok biçimde okunabiliyor. Hangisi doğru görünüyor?</translation>
    </message>
    <message>
      <source>{name} exists. Replace it?</source>
      <translation>{name} zaten var. Değiştirilsin mi?</translation>
    </message>
    <message>
      <source>{name} has files already. Replace those of the same names?</source>
      <translation>{name} içinde zaten dosya var. Aynı adlı olanlar değiştirilsin mi?</translation>
    </message>
    <message>
      <source>{name} was changed by another window or program.</source>
      <translation>{name} başka bir pencere ya da program tarafından değiştirildi.</translation>
    </message>
    <message>
      <source>{percent}% checked</source>
      <translation>%{percent} denetlendi</translation>
    </message>
    <message>
      <source>{percent}% matches</source>
      <translation>%{percent} eşleşmeler</translation>
    </message>
    <message>
      <source>{percent}% repaired</source>
      <translation>%{percent}, uyarlandı</translation>
    </message>
    <message>
      <source>{term} was {earlier} until now; {translation} comes first.</source>
      <translation>{term} şimdiye dek {earlier} idi; artık önce {translation} geliyor.</translation>
    </message>
    <message>
      <source>{translated} translated, {skipped} skipped, {failed} failed.</source>
      <translation>Çevrilen: {translated}, atlanan: {skipped}, başarısız: {failed}.</translation>
    </message>
  </context>
</TS>