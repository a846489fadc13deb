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
      <translation>“acaba”</translation>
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
      <translation>yürürlüğe son vermek</translation>
    </message>
    <message>
      <source>acorn</source>
      <translation>meşe meyvesi</translation>
    </message>
    <message>
      <source>act</source>
      <translation>edim; oyun bölümü</translation>
    </message>
    <message>
      <source>action</source>
      <translation>yapılan iş</translation>
    </message>
    <message>
      <source>active</source>
      <translation>faal</translation>
    </message>
    <message>
      <source>actor</source>
      <translation>sahne sanatçısı</translation>
    </message>
    <message>
      <source>adapt</source>
      <translation>uyarlamak</translation>
    </message>
    <message>
      <source>add</source>
      <translation>sayıları eklemek</translation>
    </message>
    <message>
      <source>additional</source>
      <translation>ilave</translation>
    </message>
    <message>
      <source>address</source>
      <translation>konuyu işlemek</translation>
    </message>
    <message>
      <source>adjective</source>
      <translation>sıfat</translation>
    </message>
    <message>
      <source>administration</source>
      <translation>idari makam</translation>
    </message>
    <message>
      <source>adore</source>
      <translation>çok sevmek</translation>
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
      <translation>ömür yılı</translation>
    </message>
    <message>
      <source>agency</source>
      <translation>kurum</translation>
    </message>
    <message>
      <source>agree</source>
      <translation>uzlaşmak</translation>
    </message>
    <message>
      <source>alive</source>
      <translation>yaşayan</translation>
    </message>
    <message>
      <source>all together</source>
      <translation>topluluk sayısı</translation>
    </message>
    <message>
      <source>allot</source>
      <translation>tahsis etmek</translation>
    </message>
    <message>
      <source>amount</source>
      <translation>meblağ</translation>
    </message>
    <message>
      <source>amount to</source>
      <translation>toplamı bulmak</translation>
    </message>
    <message>
      <source>an RTF file</source>
      <translation>RTF dosyası</translation>
    </message>
    <message>
      <source>an embedded object</source>
      <translation>gömülü nesne</translation>
    </message>
    <message>
      <source>an old Office file (.doc, .xls or .ppt)</source>
      <translation>eski Office dosyası: .doc, .xls ya da .ppt</translation>
    </message>
    <message>
      <source>anchor</source>
      <translation>gemi demiri</translation>
    </message>
    <message>
      <source>and household</source>
      <translation>“-giller”</translation>
    </message>
    <message>
      <source>angle</source>
      <translation>geometride; bakış yönü</translation>
    </message>
    <message>
      <source>angry</source>
      <translation>öfkeli</translation>
    </message>
    <message>
      <source>animals</source>
      <translation>hayvanlar</translation>
    </message>
    <message>
      <source>announce</source>
      <translation>duyurmak</translation>
    </message>
    <message>
      <source>answer</source>
      <translation>yanıt</translation>
    </message>
    <message>
      <source>answer a call</source>
      <translation>telefona bakmak</translation>
    </message>
    <message>
      <source>anthem</source>
      <translation>ulusal ezgi</translation>
    </message>
    <message>
      <source>app</source>
      <translation>yazılım</translation>
    </message>
    <message>
      <source>apply</source>
      <translation>tatbik etmek</translation>
    </message>
    <message>
      <source>appreciation</source>
      <translation>beğeni</translation>
    </message>
    <message>
      <source>arch</source>
      <translation>mimaride</translation>
    </message>
    <message>
      <source>area</source>
      <translation>bölge</translation>
    </message>
    <message>
      <source>argue</source>
      <translation>sav ileri sürmek; çekişmek</translation>
    </message>
    <message>
      <source>arise</source>
      <translation>ortaya çıkmak</translation>
    </message>
    <message>
      <source>arm</source>
      <translation>vücut organı</translation>
    </message>
    <message>
      <source>armpit</source>
      <translation>kol altı</translation>
    </message>
    <message>
      <source>art</source>
      <translation>sanat</translation>
    </message>
    <message>
      <source>article</source>
      <translation>makale; yasa bendi</translation>
    </message>
    <message>
      <source>as much as</source>
      <translation>ölçüsünde</translation>
    </message>
    <message>
      <source>aspect</source>
      <translation>bakım, yan</translation>
    </message>
    <message>
      <source>assess</source>
      <translation>değer biçmek</translation>
    </message>
    <message>
      <source>asset</source>
      <translation>mal mülk</translation>
    </message>
    <message>
      <source>athlete</source>
      <translation>sporcu</translation>
    </message>
    <message>
      <source>attack</source>
      <translation>hastalık nöbeti</translation>
    </message>
    <message>
      <source>attempt</source>
      <translation>deneme</translation>
    </message>
    <message>
      <source>attorney</source>
      <translation>avukat</translation>
    </message>
    <message>
      <source>attraction</source>
      <translation>çekme gücü</translation>
    </message>
    <message>
      <source>awake</source>
      <translation>uyumayan</translation>
    </message>
    <message>
      <source>baby</source>
      <translation>küçük çocuk</translation>
    </message>
    <message>
      <source>background</source>
      <translation>arka plan</translation>
    </message>
    <message>
      <source>bakery</source>
      <translation>ekmekçi</translation>
    </message>
    <message>
      <source>bare</source>
      <translation>yalın hâl</translation>
    </message>
    <message>
      <source>barrier</source>
      <translation>engel</translation>
    </message>
    <message>
      <source>base</source>
      <translation>temel</translation>
    </message>
    <message>
      <source>basis</source>
      <translation>dayanak</translation>
    </message>
    <message>
      <source>basket</source>
      <translation>basketbolda</translation>
    </message>
    <message>
      <source>be</source>
      <translation>bir yerde olmak</translation>
    </message>
    <message>
      <source>be abolished</source>
      <translation>yürürlükten çıkmak</translation>
    </message>
    <message>
      <source>be allotted</source>
      <translation>tahsis edilmek</translation>
    </message>
    <message>
      <source>be attached</source>
      <translation>tutturulmak</translation>
    </message>
    <message>
      <source>be born</source>
      <translation>dünyaya gelmek</translation>
    </message>
    <message>
      <source>be defeated</source>
      <translation>yenilmek</translation>
    </message>
    <message>
      <source>be filmed</source>
      <translation>filme alınmak</translation>
    </message>
    <message>
      <source>be folded</source>
      <translation>bükülmek</translation>
    </message>
    <message>
      <source>be found</source>
      <translation>ele geçmek</translation>
    </message>
    <message>
      <source>be included</source>
      <translation>içinde olmak</translation>
    </message>
    <message>
      <source>be kept</source>
      <translation>korunmak</translation>
    </message>
    <message>
      <source>be placed</source>
      <translation>konulmak</translation>
    </message>
    <message>
      <source>be planted</source>
      <translation>toprağa ekilmek</translation>
    </message>
    <message>
      <source>be said</source>
      <translation>dile getirilmek</translation>
    </message>
    <message>
      <source>be situated</source>
      <translation>bir yerde bulunmak</translation>
    </message>
    <message>
      <source>bear</source>
      <translation>üzerinde bulundurmak</translation>
    </message>
    <message>
      <source>bed</source>
      <translation>uyunan yer</translation>
    </message>
    <message>
      <source>beech</source>
      <translation>ağaç</translation>
    </message>
    <message>
      <source>belt</source>
      <translation>bele takılan</translation>
    </message>
    <message>
      <source>bet</source>
      <translation>iddia</translation>
    </message>
    <message>
      <source>bill</source>
      <translation>ödenecek tutar</translation>
    </message>
    <message>
      <source>biology</source>
      <translation>biyolojide</translation>
    </message>
    <message>
      <source>block</source>
      <translation>erişimi kesmek</translation>
    </message>
    <message>
      <source>blow</source>
      <translation>vuruş</translation>
    </message>
    <message>
      <source>boat</source>
      <translation>tekne</translation>
    </message>
    <message>
      <source>body</source>
      <translation>vücut</translation>
    </message>
    <message>
      <source>bond</source>
      <translation>ilişki</translation>
    </message>
    <message>
      <source>boot</source>
      <translation>ayakkabı</translation>
    </message>
    <message>
      <source>border</source>
      <translation>ülkeler arası çizgi</translation>
    </message>
    <message>
      <source>bore</source>
      <translation>bıktırmak</translation>
    </message>
    <message>
      <source>bosom</source>
      <translation>göğüs</translation>
    </message>
    <message>
      <source>bran</source>
      <translation>tahıl kabuğu</translation>
    </message>
    <message>
      <source>branch</source>
      <translation>ağaçta; şube</translation>
    </message>
    <message>
      <source>brass</source>
      <translation>alaşım</translation>
    </message>
    <message>
      <source>break</source>
      <translation>mola</translation>
    </message>
    <message>
      <source>break up</source>
      <translation>ilişkiyi bitirmek</translation>
    </message>
    <message>
      <source>broadcast</source>
      <translation>radyo ve TV'de</translation>
    </message>
    <message>
      <source>browser</source>
      <translation>internet programı</translation>
    </message>
    <message>
      <source>buffalo</source>
      <translation>hayvan</translation>
    </message>
    <message>
      <source>build</source>
      <translation>bina kurmak</translation>
    </message>
    <message>
      <source>building</source>
      <translation>bina</translation>
    </message>
    <message>
      <source>bullet</source>
      <translation>mermi</translation>
    </message>
    <message>
      <source>bumper</source>
      <translation>araçta</translation>
    </message>
    <message>
      <source>busy</source>
      <translation>işi çok</translation>
    </message>
    <message>
      <source>buy</source>
      <translation>satın almak</translation>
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
      <translation>sayı işlemi</translation>
    </message>
    <message>
      <source>call</source>
      <translation>telefonla</translation>
    </message>
    <message>
      <source>calligraphy</source>
      <translation>güzel yazı</translation>
    </message>
    <message>
      <source>campaign</source>
      <translation>sefer</translation>
    </message>
    <message>
      <source>candy</source>
      <translation>tatlı yiyecek</translation>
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
      <translation>başlık</translation>
    </message>
    <message>
      <source>carat</source>
      <translation>altın saflığı</translation>
    </message>
    <message>
      <source>cardinal</source>
      <translation>asıl sayı</translation>
    </message>
    <message>
      <source>care</source>
      <translation>özen</translation>
    </message>
    <message>
      <source>care for</source>
      <translation>ilgilenmek</translation>
    </message>
    <message>
      <source>carry</source>
      <translation>götürmek</translation>
    </message>
    <message>
      <source>carry out</source>
      <translation>yerine getirmek</translation>
    </message>
    <message>
      <source>cartridge</source>
      <translation>mermi kabı</translation>
    </message>
    <message>
      <source>case</source>
      <translation>olay</translation>
    </message>
    <message>
      <source>caste</source>
      <translation>toplumsal sınıf</translation>
    </message>
    <message>
      <source>casting</source>
      <translation>metal dökme</translation>
    </message>
    <message>
      <source>castle</source>
      <translation>hisar</translation>
    </message>
    <message>
      <source>catch up</source>
      <translation>ulaşmak</translation>
    </message>
    <message>
      <source>cause</source>
      <translation>ülkü; neden olmak</translation>
    </message>
    <message>
      <source>celebrate</source>
      <translation>bayram etmek</translation>
    </message>
    <message>
      <source>celebration</source>
      <translation>eğlence</translation>
    </message>
    <message>
      <source>cell</source>
      <translation>hücre</translation>
    </message>
    <message>
      <source>certain</source>
      <translation>belli</translation>
    </message>
    <message>
      <source>chairman</source>
      <translation>kurul yöneticisi</translation>
    </message>
    <message>
      <source>chamber</source>
      <translation>meclis, birlik</translation>
    </message>
    <message>
      <source>chance</source>
      <translation>fırsat</translation>
    </message>
    <message>
      <source>changed</source>
      <translation>değişti</translation>
    </message>
    <message>
      <source>channel</source>
      <translation>su yolu</translation>
    </message>
    <message>
      <source>chapter</source>
      <translation>kitapta</translation>
    </message>
    <message>
      <source>chat</source>
      <translation>sohbet</translation>
    </message>
    <message>
      <source>check</source>
      <translation>denetlemek</translation>
    </message>
    <message>
      <source>chew</source>
      <translation>dişle ezmek</translation>
    </message>
    <message>
      <source>chief</source>
      <translation>amir</translation>
    </message>
    <message>
      <source>chip</source>
      <translation>elektronikte</translation>
    </message>
    <message>
      <source>choice</source>
      <translation>tercih</translation>
    </message>
    <message>
      <source>circle</source>
      <translation>çember</translation>
    </message>
    <message>
      <source>circuit</source>
      <translation>elektrikte</translation>
    </message>
    <message>
      <source>circumstances</source>
      <translation>ortam, durum</translation>
    </message>
    <message>
      <source>civilisation</source>
      <translation>medeniyet</translation>
    </message>
    <message>
      <source>claim</source>
      <translation>sav</translation>
    </message>
    <message>
      <source>classified</source>
      <translation>devlet sırrı</translation>
    </message>
    <message>
      <source>clause</source>
      <translation>yasa bendi</translation>
    </message>
    <message>
      <source>clear</source>
      <translation>anlaşılır</translation>
    </message>
    <message>
      <source>cleric</source>
      <translation>din görevlisi</translation>
    </message>
    <message>
      <source>close</source>
      <translation>örtmek</translation>
    </message>
    <message>
      <source>cloth</source>
      <translation>kumaş</translation>
    </message>
    <message>
      <source>clove</source>
      <translation>sarımsakta</translation>
    </message>
    <message>
      <source>coach</source>
      <translation>antrenör</translation>
    </message>
    <message>
      <source>coat</source>
      <translation>giysi</translation>
    </message>
    <message>
      <source>collar</source>
      <translation>giyside</translation>
    </message>
    <message>
      <source>column</source>
      <translation>sütun</translation>
    </message>
    <message>
      <source>comb</source>
      <translation>saçı düzeltmek</translation>
    </message>
    <message>
      <source>come true</source>
      <translation>hayal olmaktan çıkmak</translation>
    </message>
    <message>
      <source>command</source>
      <translation>emir kipi</translation>
    </message>
    <message>
      <source>commit</source>
      <translation>suç yapmak</translation>
    </message>
    <message>
      <source>common</source>
      <translation>paylaşılan</translation>
    </message>
    <message>
      <source>comply</source>
      <translation>kurala bağlı kalmak</translation>
    </message>
    <message>
      <source>component</source>
      <translation>bileşen</translation>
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
      <translation>şart</translation>
    </message>
    <message>
      <source>confirmed</source>
      <translation>onaylı</translation>
    </message>
    <message>
      <source>confuse</source>
      <translation>birbirine benzetmek</translation>
    </message>
    <message>
      <source>congratulate</source>
      <translation>tebrik etmek</translation>
    </message>
    <message>
      <source>conjunction</source>
      <translation>bağlaç</translation>
    </message>
    <message>
      <source>connect</source>
      <translation>bağlantı kurmak</translation>
    </message>
    <message>
      <source>consider</source>
      <translation>kabul etmek</translation>
    </message>
    <message>
      <source>consist</source>
      <translation>meydana gelmek</translation>
    </message>
    <message>
      <source>constantly</source>
      <translation>sürekli</translation>
    </message>
    <message>
      <source>construction</source>
      <translation>inşaat</translation>
    </message>
    <message>
      <source>contact</source>
      <translation>iletişim</translation>
    </message>
    <message>
      <source>contain</source>
      <translation>içermek</translation>
    </message>
    <message>
      <source>container</source>
      <translation>sıvı deposu</translation>
    </message>
    <message>
      <source>contentment</source>
      <translation>yetinme</translation>
    </message>
    <message>
      <source>continent</source>
      <translation>anakara</translation>
    </message>
    <message>
      <source>control</source>
      <translation>yönetmek</translation>
    </message>
    <message>
      <source>cook</source>
      <translation>aşçı</translation>
    </message>
    <message>
      <source>cookie</source>
      <translation>internette</translation>
    </message>
    <message>
      <source>copy</source>
      <translation>kopya</translation>
    </message>
    <message>
      <source>cordial</source>
      <translation>içten</translation>
    </message>
    <message>
      <source>cork</source>
      <translation>şişe tıpası</translation>
    </message>
    <message>
      <source>couch</source>
      <translation>divan</translation>
    </message>
    <message>
      <source>count</source>
      <translation>sayısını bulmak</translation>
    </message>
    <message>
      <source>counter</source>
      <translation>satış masası</translation>
    </message>
    <message>
      <source>coup</source>
      <translation>yönetimi devirme</translation>
    </message>
    <message>
      <source>couple</source>
      <translation>karı koca, sevgililer</translation>
    </message>
    <message>
      <source>course</source>
      <translation>gidişat</translation>
    </message>
    <message>
      <source>cover</source>
      <translation>dış yüz; gideri ödemek</translation>
    </message>
    <message>
      <source>crack</source>
      <translation>çatlak</translation>
    </message>
    <message>
      <source>crate</source>
      <translation>sandık</translation>
    </message>
    <message>
      <source>crime</source>
      <translation>suç</translation>
    </message>
    <message>
      <source>crisis</source>
      <translation>zor dönem</translation>
    </message>
    <message>
      <source>crop</source>
      <translation>hasat</translation>
    </message>
    <message>
      <source>cube</source>
      <translation>geometride</translation>
    </message>
    <message>
      <source>current</source>
      <translation>elektrikte</translation>
    </message>
    <message>
      <source>curtain</source>
      <translation>pencere örtüsü</translation>
    </message>
    <message>
      <source>customise</source>
      <translation>kişiye uyarlamak</translation>
    </message>
    <message>
      <source>cut</source>
      <translation>bıçakla ayırmak</translation>
    </message>
    <message>
      <source>cute</source>
      <translation>sevimli</translation>
    </message>
    <message>
      <source>cutting</source>
      <translation>kesme işi</translation>
    </message>
    <message>
      <source>dagger</source>
      <translation>hançer</translation>
    </message>
    <message>
      <source>dam</source>
      <translation>su bendi</translation>
    </message>
    <message>
      <source>dandruff</source>
      <translation>saçta</translation>
    </message>
    <message>
      <source>dark</source>
      <translation>renk için</translation>
    </message>
    <message>
      <source>date</source>
      <translation>gün, ay, yıl</translation>
    </message>
    <message>
      <source>december</source>
      <translation>yılın 12. ayı</translation>
    </message>
    <message>
      <source>decimal</source>
      <translation>ondalık sayı</translation>
    </message>
    <message>
      <source>decrease</source>
      <translation>azalmak</translation>
    </message>
    <message>
      <source>dedicate</source>
      <translation>ithaf etmek</translation>
    </message>
    <message>
      <source>defect</source>
      <translation>kusur</translation>
    </message>
    <message>
      <source>defend</source>
      <translation>korumak</translation>
    </message>
    <message>
      <source>degree</source>
      <translation>ölçü; diploma</translation>
    </message>
    <message>
      <source>delete</source>
      <translation>kaydı yok etmek</translation>
    </message>
    <message>
      <source>deliver</source>
      <translation>yerine ulaştırmak</translation>
    </message>
    <message>
      <source>demand</source>
      <translation>istem</translation>
    </message>
    <message>
      <source>dense</source>
      <translation>sık</translation>
    </message>
    <message>
      <source>depart</source>
      <translation>yola çıkmak</translation>
    </message>
    <message>
      <source>department</source>
      <translation>kurum bölümü</translation>
    </message>
    <message>
      <source>deposit</source>
      <translation>maden; para koymak</translation>
    </message>
    <message>
      <source>depression</source>
      <translation>ruhsal çöküntü</translation>
    </message>
    <message>
      <source>deputy</source>
      <translation>yerine bakan</translation>
    </message>
    <message>
      <source>description</source>
      <translation>açıklama</translation>
    </message>
    <message>
      <source>desk</source>
      <translation>danışma</translation>
    </message>
    <message>
      <source>determiner</source>
      <translation>belirtme sıfatı</translation>
    </message>
    <message>
      <source>device</source>
      <translation>aygıt</translation>
    </message>
    <message>
      <source>device driver</source>
      <translation>aygıt yazılımı</translation>
    </message>
    <message>
      <source>devote</source>
      <translation>adamak</translation>
    </message>
    <message>
      <source>dialect</source>
      <translation>yerel konuşma</translation>
    </message>
    <message>
      <source>diameter</source>
      <translation>geometride</translation>
    </message>
    <message>
      <source>dice</source>
      <translation>oyun küpü</translation>
    </message>
    <message>
      <source>diet</source>
      <translation>perhiz</translation>
    </message>
    <message>
      <source>differ</source>
      <translation>farklı olmak</translation>
    </message>
    <message>
      <source>digest</source>
      <translation>hazmetmek</translation>
    </message>
    <message>
      <source>diplomatic</source>
      <translation>diplomaside</translation>
    </message>
    <message>
      <source>direction</source>
      <translation>doğrultu</translation>
    </message>
    <message>
      <source>disability</source>
      <translation>engellilik</translation>
    </message>
    <message>
      <source>discovery</source>
      <translation>buluş</translation>
    </message>
    <message>
      <source>discuss</source>
      <translation>görüşmek</translation>
    </message>
    <message>
      <source>dismiss</source>
      <translation>işten çıkarmak</translation>
    </message>
    <message>
      <source>display</source>
      <translation>göstermek</translation>
    </message>
    <message>
      <source>distribute</source>
      <translation>paylaştırmak</translation>
    </message>
    <message>
      <source>do</source>
      <translation>etmek</translation>
    </message>
    <message>
      <source>doll</source>
      <translation>oyuncak</translation>
    </message>
    <message>
      <source>donate</source>
      <translation>hibe etmek</translation>
    </message>
    <message>
      <source>dormitory</source>
      <translation>öğrenci evi</translation>
    </message>
    <message>
      <source>download</source>
      <translation>internetten almak</translation>
    </message>
    <message>
      <source>draft</source>
      <translation>taslak</translation>
    </message>
    <message>
      <source>dream</source>
      <translation>düş, özlem</translation>
    </message>
    <message>
      <source>drive</source>
      <translation>araç yönetmek</translation>
    </message>
    <message>
      <source>driver</source>
      <translation>şoför</translation>
    </message>
    <message>
      <source>drop</source>
      <translation>elden bırakmak</translation>
    </message>
    <message>
      <source>drop by</source>
      <translation>kısa ziyaret etmek</translation>
    </message>
    <message>
      <source>due</source>
      <translation>pay, alacak</translation>
    </message>
    <message>
      <source>during</source>
      <translation>esnasında</translation>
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
      <translation>film montajı</translation>
    </message>
    <message>
      <source>edition</source>
      <translation>basım</translation>
    </message>
    <message>
      <source>education</source>
      <translation>öğrenim</translation>
    </message>
    <message>
      <source>effective</source>
      <translation>etkili</translation>
    </message>
    <message>
      <source>effectiveness</source>
      <translation>etkili olma</translation>
    </message>
    <message>
      <source>election</source>
      <translation>oylama</translation>
    </message>
    <message>
      <source>element</source>
      <translation>öge</translation>
    </message>
    <message>
      <source>eliminate</source>
      <translation>yarış dışı bırakmak</translation>
    </message>
    <message>
      <source>embroidery</source>
      <translation>nakış</translation>
    </message>
    <message>
      <source>enact</source>
      <translation>yasa yapmak</translation>
    </message>
    <message>
      <source>endure</source>
      <translation>katlanmak</translation>
    </message>
    <message>
      <source>enlarge</source>
      <translation>boyutunu artırmak</translation>
    </message>
    <message>
      <source>enter data</source>
      <translation>veri yazmak</translation>
    </message>
    <message>
      <source>envelope</source>
      <translation>mektup kılıfı</translation>
    </message>
    <message>
      <source>environment</source>
      <translation>doğal ortam</translation>
    </message>
    <message>
      <source>episode</source>
      <translation>dizide</translation>
    </message>
    <message>
      <source>era</source>
      <translation>çağ</translation>
    </message>
    <message>
      <source>essay</source>
      <translation>yazı türü</translation>
    </message>
    <message>
      <source>evacuate</source>
      <translation>boşaltmak</translation>
    </message>
    <message>
      <source>evacuation</source>
      <translation>boşaltma</translation>
    </message>
    <message>
      <source>event</source>
      <translation>düzenlenen faaliyet</translation>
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
      <translation>iş makinesi</translation>
    </message>
    <message>
      <source>exhibit</source>
      <translation>sergiye koymak</translation>
    </message>
    <message>
      <source>exile</source>
      <translation>yurttan çıkarılma</translation>
    </message>
    <message>
      <source>existence</source>
      <translation>var olma</translation>
    </message>
    <message>
      <source>expel</source>
      <translation>üyelikten atmak</translation>
    </message>
    <message>
      <source>experience</source>
      <translation>deneyim</translation>
    </message>
    <message>
      <source>explain</source>
      <translation>izah etmek</translation>
    </message>
    <message>
      <source>explanation</source>
      <translation>izah</translation>
    </message>
    <message>
      <source>export</source>
      <translation>dış satım</translation>
    </message>
    <message>
      <source>expression</source>
      <translation>anlatım</translation>
    </message>
    <message>
      <source>expulsion</source>
      <translation>üyelikten atılma</translation>
    </message>
    <message>
      <source>extend</source>
      <translation>ileri doğru vermek</translation>
    </message>
    <message>
      <source>extent</source>
      <translation>ölçü</translation>
    </message>
    <message>
      <source>facade</source>
      <translation>bina yüzü</translation>
    </message>
    <message>
      <source>fail</source>
      <translation>sınavı geçememek</translation>
    </message>
    <message>
      <source>faint</source>
      <translation>kendinden geçmek</translation>
    </message>
    <message>
      <source>fall</source>
      <translation>yere inmek</translation>
    </message>
    <message>
      <source>family</source>
      <translation>aile</translation>
    </message>
    <message>
      <source>fan</source>
      <translation>takım tutan; serinletici</translation>
    </message>
    <message>
      <source>fancy</source>
      <translation>kuruntu</translation>
    </message>
    <message>
      <source>farming</source>
      <translation>tarım</translation>
    </message>
    <message>
      <source>favouritism</source>
      <translation>kayırma</translation>
    </message>
    <message>
      <source>feather</source>
      <translation>kuşta</translation>
    </message>
    <message>
      <source>fee</source>
      <translation>resmî ödeme</translation>
    </message>
    <message>
      <source>feel</source>
      <translation>hissetmek</translation>
    </message>
    <message>
      <source>fever</source>
      <translation>yüksek vücut ısısı</translation>
    </message>
    <message>
      <source>feverish</source>
      <translation>vücut ısısı yüksek</translation>
    </message>
    <message>
      <source>few</source>
      <translation>az</translation>
    </message>
    <message>
      <source>fiction</source>
      <translation>uydurma anlatı</translation>
    </message>
    <message>
      <source>field</source>
      <translation>uzmanlık konusu</translation>
    </message>
    <message>
      <source>fiery</source>
      <translation>coşkulu</translation>
    </message>
    <message>
      <source>figure</source>
      <translation>çizim</translation>
    </message>
    <message>
      <source>film</source>
      <translation>kameraya almak</translation>
    </message>
    <message>
      <source>filming</source>
      <translation>kameraya alma</translation>
    </message>
    <message>
      <source>final</source>
      <translation>değişmez</translation>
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
      <translation>balık</translation>
    </message>
    <message>
      <source>fit</source>
      <translation>uygun gelmek</translation>
    </message>
    <message>
      <source>flat</source>
      <translation>konut; ince ve düz</translation>
    </message>
    <message>
      <source>floor</source>
      <translation>bina katı; döşeme</translation>
    </message>
    <message>
      <source>flower</source>
      <translation>çiçek</translation>
    </message>
    <message>
      <source>focus</source>
      <translation>odaklanmak</translation>
    </message>
    <message>
      <source>folder</source>
      <translation>klasör</translation>
    </message>
    <message>
      <source>follow</source>
      <translation>ardından gitmek</translation>
    </message>
    <message>
      <source>food</source>
      <translation>yemek</translation>
    </message>
    <message>
      <source>foothill</source>
      <translation>dağın alt kısmı</translation>
    </message>
    <message>
      <source>foreign</source>
      <translation>başka ülkeden</translation>
    </message>
    <message>
      <source>forgive</source>
      <translation>affetmek</translation>
    </message>
    <message>
      <source>form</source>
      <translation>biçim</translation>
    </message>
    <message>
      <source>formal continuous</source>
      <translation>şimdiki zaman (-mekte)</translation>
    </message>
    <message>
      <source>former</source>
      <translation>önceki</translation>
    </message>
    <message>
      <source>found</source>
      <translation>temelini atmak</translation>
    </message>
    <message>
      <source>founding</source>
      <translation>kurulma</translation>
    </message>
    <message>
      <source>frame</source>
      <translation>filmde</translation>
    </message>
    <message>
      <source>free</source>
      <translation>meşgul değil</translation>
    </message>
    <message>
      <source>from the memory</source>
      <translation>çeviri belleğinden</translation>
    </message>
    <message>
      <source>front</source>
      <translation>savaşta</translation>
    </message>
    <message>
      <source>frost</source>
      <translation>ayaz</translation>
    </message>
    <message>
      <source>fund</source>
      <translation>para kaynağı</translation>
    </message>
    <message>
      <source>future</source>
      <translation>gelecek zaman</translation>
    </message>
    <message>
      <source>gain</source>
      <translation>elde etmek</translation>
    </message>
    <message>
      <source>game</source>
      <translation>eğlence, maç</translation>
    </message>
    <message>
      <source>gas cylinder</source>
      <translation>gaz kabı</translation>
    </message>
    <message>
      <source>gather</source>
      <translation>bir araya getirmek</translation>
    </message>
    <message>
      <source>gem</source>
      <translation>değerli taş</translation>
    </message>
    <message>
      <source>generation</source>
      <translation>nesil</translation>
    </message>
    <message>
      <source>genre</source>
      <translation>sanatta</translation>
    </message>
    <message>
      <source>get along</source>
      <translation>iyi ilişkide olmak</translation>
    </message>
    <message>
      <source>get involved</source>
      <translation>işe karışmak</translation>
    </message>
    <message>
      <source>get stuck</source>
      <translation>sıkışıp kalmak</translation>
    </message>
    <message>
      <source>gland</source>
      <translation>salgı organı</translation>
    </message>
    <message>
      <source>go down</source>
      <translation>aşağı gitmek</translation>
    </message>
    <message>
      <source>go numb</source>
      <translation>hissizleşmek</translation>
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
      <translation>ticari eşya</translation>
    </message>
    <message>
      <source>grade</source>
      <translation>okul puanı</translation>
    </message>
    <message>
      <source>graduate</source>
      <translation>okulu bitirmek</translation>
    </message>
    <message>
      <source>grater</source>
      <translation>mutfak aleti</translation>
    </message>
    <message>
      <source>greet</source>
      <translation>geleni ağırlamak</translation>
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
      <translation>büyümek</translation>
    </message>
    <message>
      <source>grumble</source>
      <translation>homurdanmak</translation>
    </message>
    <message>
      <source>grumpy</source>
      <translation>huysuz</translation>
    </message>
    <message>
      <source>guardian</source>
      <translation>çocuktan sorumlu kişi</translation>
    </message>
    <message>
      <source>guessed</source>
      <translation>tahmini</translation>
    </message>
    <message>
      <source>guide</source>
      <translation>yol gösteren kişi</translation>
    </message>
    <message>
      <source>habitual</source>
      <translation>geniş zaman</translation>
    </message>
    <message>
      <source>hair</source>
      <translation>kıl</translation>
    </message>
    <message>
      <source>hall</source>
      <translation>büyük toplantı yeri</translation>
    </message>
    <message>
      <source>handbook</source>
      <translation>kılavuz kitap</translation>
    </message>
    <message>
      <source>handle</source>
      <translation>tutacak</translation>
    </message>
    <message>
      <source>handover</source>
      <translation>aktarma</translation>
    </message>
    <message>
      <source>hang out</source>
      <translation>vakit geçirmek</translation>
    </message>
    <message>
      <source>happen</source>
      <translation>olmak</translation>
    </message>
    <message>
      <source>hard</source>
      <translation>yumuşak olmayan</translation>
    </message>
    <message>
      <source>hardly</source>
      <translation>güçlükle</translation>
    </message>
    <message>
      <source>hardship</source>
      <translation>güçlük</translation>
    </message>
    <message>
      <source>harsh</source>
      <translation>haşin</translation>
    </message>
    <message>
      <source>hashish</source>
      <translation>uyuşturucu</translation>
    </message>
    <message>
      <source>have taken</source>
      <translation>almasını sağlamak</translation>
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
      <translation>yönetici</translation>
    </message>
    <message>
      <source>headgear</source>
      <translation>başa giyilen</translation>
    </message>
    <message>
      <source>heading</source>
      <translation>başlık</translation>
    </message>
    <message>
      <source>heal</source>
      <translation>iyileşmek</translation>
    </message>
    <message>
      <source>hear</source>
      <translation>işitmek</translation>
    </message>
    <message>
      <source>heavy</source>
      <translation>hafif olmayan</translation>
    </message>
    <message>
      <source>heed</source>
      <translation>önemsemek</translation>
    </message>
    <message>
      <source>height</source>
      <translation>uzunluk</translation>
    </message>
    <message>
      <source>herd</source>
      <translation>hayvan otlatmak</translation>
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
      <translation>düzeyi yukarıda</translation>
    </message>
    <message>
      <source>history</source>
      <translation>geçmişin bilimi</translation>
    </message>
    <message>
      <source>hit</source>
      <translation>vurmak</translation>
    </message>
    <message>
      <source>hive</source>
      <translation>arı yuvası</translation>
    </message>
    <message>
      <source>hoe</source>
      <translation>tarım aleti</translation>
    </message>
    <message>
      <source>hold</source>
      <translation>elde bulundurmak</translation>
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
      <translation>su borusu</translation>
    </message>
    <message>
      <source>host</source>
      <translation>program yönetmek</translation>
    </message>
    <message>
      <source>hot</source>
      <translation>çok sıcak</translation>
    </message>
    <message>
      <source>housing estate</source>
      <translation>konut topluluğu</translation>
    </message>
    <message>
      <source>hurt</source>
      <translation>ağrımak</translation>
    </message>
    <message>
      <source>id card</source>
      <translation>belge</translation>
    </message>
    <message>
      <source>identity</source>
      <translation>kim olduğu</translation>
    </message>
    <message>
      <source>illegal</source>
      <translation>yasa dışı</translation>
    </message>
    <message>
      <source>illness</source>
      <translation>hastalık</translation>
    </message>
    <message>
      <source>impact</source>
      <translation>çarpışma</translation>
    </message>
    <message>
      <source>indifferent</source>
      <translation>ilgisiz</translation>
    </message>
    <message>
      <source>infect</source>
      <translation>hastalık geçmek</translation>
    </message>
    <message>
      <source>influx</source>
      <translation>yoğun geliş</translation>
    </message>
    <message>
      <source>ingredient</source>
      <translation>yemeğe giren</translation>
    </message>
    <message>
      <source>initiative</source>
      <translation>inisiyatif</translation>
    </message>
    <message>
      <source>injection</source>
      <translation>enjeksiyon</translation>
    </message>
    <message>
      <source>injury</source>
      <translation>yaralanma</translation>
    </message>
    <message>
      <source>inn</source>
      <translation>konak yeri</translation>
    </message>
    <message>
      <source>insert</source>
      <translation>içine koymak</translation>
    </message>
    <message>
      <source>install</source>
      <translation>program kurmak</translation>
    </message>
    <message>
      <source>instil</source>
      <translation>fikir benimsetmek</translation>
    </message>
    <message>
      <source>instrument</source>
      <translation>çalgı</translation>
    </message>
    <message>
      <source>insurance</source>
      <translation>güvence sözleşmesi</translation>
    </message>
    <message>
      <source>intense</source>
      <translation>şiddetli</translation>
    </message>
    <message>
      <source>intensify</source>
      <translation>şiddetlenmek</translation>
    </message>
    <message>
      <source>intensity</source>
      <translation>güç derecesi</translation>
    </message>
    <message>
      <source>intent</source>
      <translation>niyet</translation>
    </message>
    <message>
      <source>interfere</source>
      <translation>müdahale etmek</translation>
    </message>
    <message>
      <source>interjection</source>
      <translation>ünlem</translation>
    </message>
    <message>
      <source>interval</source>
      <translation>aradaki süre</translation>
    </message>
    <message>
      <source>intestine</source>
      <translation>bağırsak</translation>
    </message>
    <message>
      <source>intimidate</source>
      <translation>korkutmak</translation>
    </message>
    <message>
      <source>invent</source>
      <translation>kafadan atmak</translation>
    </message>
    <message>
      <source>issue</source>
      <translation>dergide</translation>
    </message>
    <message>
      <source>jam</source>
      <translation>tıkanıklık</translation>
    </message>
    <message>
      <source>january</source>
      <translation>yılın 1. ayı</translation>
    </message>
    <message>
      <source>jar</source>
      <translation>toprak kap</translation>
    </message>
    <message>
      <source>joint</source>
      <translation>birlikte yapılan</translation>
    </message>
    <message>
      <source>joke</source>
      <translation>gülünç öykü</translation>
    </message>
    <message>
      <source>judgement</source>
      <translation>kanı</translation>
    </message>
    <message>
      <source>judiciary</source>
      <translation>mahkemeler</translation>
    </message>
    <message>
      <source>jump</source>
      <translation>sıçramak</translation>
    </message>
    <message>
      <source>keep</source>
      <translation>korumak</translation>
    </message>
    <message>
      <source>khan</source>
      <translation>hükümdar</translation>
    </message>
    <message>
      <source>kidnap</source>
      <translation>zorla götürmek</translation>
    </message>
    <message>
      <source>kind</source>
      <translation>çeşit</translation>
    </message>
    <message>
      <source>kitchen mortar</source>
      <translation>dövme kabı</translation>
    </message>
    <message>
      <source>kite</source>
      <translation>yırtıcı kuş</translation>
    </message>
    <message>
      <source>knock</source>
      <translation>kapıya vurmak</translation>
    </message>
    <message>
      <source>known</source>
      <translation>tanınan</translation>
    </message>
    <message>
      <source>label</source>
      <translation>etiket</translation>
    </message>
    <message>
      <source>ladle</source>
      <translation>büyük kaşık</translation>
    </message>
    <message>
      <source>lamp</source>
      <translation>lamba</translation>
    </message>
    <message>
      <source>land</source>
      <translation>yere konmak</translation>
    </message>
    <message>
      <source>land measure</source>
      <translation>arazi ölçüsü</translation>
    </message>
    <message>
      <source>landing</source>
      <translation>karaya asker indirme</translation>
    </message>
    <message>
      <source>lantern</source>
      <translation>el lambası</translation>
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
      <translation>hukuk</translation>
    </message>
    <message>
      <source>lawsuit</source>
      <translation>mahkemede</translation>
    </message>
    <message>
      <source>lay down</source>
      <translation>yatay koymak</translation>
    </message>
    <message>
      <source>layer</source>
      <translation>tabaka</translation>
    </message>
    <message>
      <source>lead</source>
      <translation>metal</translation>
    </message>
    <message>
      <source>leadership</source>
      <translation>yöneticiler</translation>
    </message>
    <message>
      <source>lean</source>
      <translation>yaslanmak; temel almak</translation>
    </message>
    <message>
      <source>lean on</source>
      <translation>yaslanmak</translation>
    </message>
    <message>
      <source>leave</source>
      <translation>bir yerden gitmek</translation>
    </message>
    <message>
      <source>let</source>
      <translation>kiraya vermek</translation>
    </message>
    <message>
      <source>letter</source>
      <translation>harf</translation>
    </message>
    <message>
      <source>licence</source>
      <translation>ruhsat</translation>
    </message>
    <message>
      <source>lid</source>
      <translation>kap örtüsü</translation>
    </message>
    <message>
      <source>life</source>
      <translation>yaşam</translation>
    </message>
    <message>
      <source>lift</source>
      <translation>yukarı almak</translation>
    </message>
    <message>
      <source>lighthouse</source>
      <translation>deniz kulesi</translation>
    </message>
    <message>
      <source>like</source>
      <translation>hoşlanmak</translation>
    </message>
    <message>
      <source>limit</source>
      <translation>son nokta</translation>
    </message>
    <message>
      <source>line</source>
      <translation>çizgi</translation>
    </message>
    <message>
      <source>link</source>
      <translation>bağlantı</translation>
    </message>
    <message>
      <source>list item</source>
      <translation>liste öğesi</translation>
    </message>
    <message>
      <source>listing</source>
      <translation>ayrıntılı liste</translation>
    </message>
    <message>
      <source>live</source>
      <translation>anında yayın</translation>
    </message>
    <message>
      <source>livestock</source>
      <translation>büyükbaş hayvan</translation>
    </message>
    <message>
      <source>living room</source>
      <translation>oturma odası</translation>
    </message>
    <message>
      <source>loaf</source>
      <translation>ekmek</translation>
    </message>
    <message>
      <source>locked</source>
      <translation>kilitli</translation>
    </message>
    <message>
      <source>log</source>
      <translation>ağaç gövdesi</translation>
    </message>
    <message>
      <source>look</source>
      <translation>göz çevirmek</translation>
    </message>
    <message>
      <source>look after</source>
      <translation>ilgilenmek</translation>
    </message>
    <message>
      <source>lose</source>
      <translation>yitirmek</translation>
    </message>
    <message>
      <source>lose weight</source>
      <translation>kilo vermek</translation>
    </message>
    <message>
      <source>loud</source>
      <translation>ses için</translation>
    </message>
    <message>
      <source>love</source>
      <translation>sevgi</translation>
    </message>
    <message>
      <source>low</source>
      <translation>yüksek olmayan</translation>
    </message>
    <message>
      <source>lower</source>
      <translation>azaltmak</translation>
    </message>
    <message>
      <source>luck</source>
      <translation>şans</translation>
    </message>
    <message>
      <source>lute</source>
      <translation>telli çalgı</translation>
    </message>
    <message>
      <source>machine</source>
      <translation>iş makinesi</translation>
    </message>
    <message>
      <source>magnitude</source>
      <translation>deprem gücü</translation>
    </message>
    <message>
      <source>maintenance</source>
      <translation>onarım, servis</translation>
    </message>
    <message>
      <source>make do</source>
      <translation>yetinmek</translation>
    </message>
    <message>
      <source>management</source>
      <translation>işletme idaresi</translation>
    </message>
    <message>
      <source>mandate</source>
      <translation>vekâlet yönetimi</translation>
    </message>
    <message>
      <source>mantle</source>
      <translation>yer katmanı</translation>
    </message>
    <message>
      <source>mark</source>
      <translation>iz, belirti</translation>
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
      <translation>alışveriş yeri</translation>
    </message>
    <message>
      <source>markup that is not understood</source>
      <translation>anlaşılamayan işaretleme</translation>
    </message>
    <message>
      <source>means</source>
      <translation>vasıta</translation>
    </message>
    <message>
      <source>measure</source>
      <translation>tedbir</translation>
    </message>
    <message>
      <source>medal</source>
      <translation>madalya</translation>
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
      <translation>buluşma</translation>
    </message>
    <message>
      <source>melody</source>
      <translation>ezgi</translation>
    </message>
    <message>
      <source>member of parliament</source>
      <translation>milletvekili</translation>
    </message>
    <message>
      <source>membrane</source>
      <translation>ince doku</translation>
    </message>
    <message>
      <source>metal</source>
      <translation>metal</translation>
    </message>
    <message>
      <source>military</source>
      <translation>askerlik</translation>
    </message>
    <message>
      <source>military unit</source>
      <translation>askerî</translation>
    </message>
    <message>
      <source>mince</source>
      <translation>ince doğramak</translation>
    </message>
    <message>
      <source>mine</source>
      <translation>maden ocağı</translation>
    </message>
    <message>
      <source>miss</source>
      <translation>yetişememek</translation>
    </message>
    <message>
      <source>mix</source>
      <translation>birbirine katılmak</translation>
    </message>
    <message>
      <source>mockery</source>
      <translation>dalga geçme</translation>
    </message>
    <message>
      <source>moon</source>
      <translation>gök cismi</translation>
    </message>
    <message>
      <source>more</source>
      <translation>fazla</translation>
    </message>
    <message>
      <source>mortar</source>
      <translation>yapı karışımı</translation>
    </message>
    <message>
      <source>mortar gun</source>
      <translation>silah</translation>
    </message>
    <message>
      <source>moth</source>
      <translation>gece kelebeği</translation>
    </message>
    <message>
      <source>mouth</source>
      <translation>organ</translation>
    </message>
    <message>
      <source>movement</source>
      <translation>sanat, düşünce hareketi</translation>
    </message>
    <message>
      <source>multiplication</source>
      <translation>matematikte</translation>
    </message>
    <message>
      <source>multiply</source>
      <translation>matematikte</translation>
    </message>
    <message>
      <source>mushroom</source>
      <translation>yenen bitki</translation>
    </message>
    <message>
      <source>music</source>
      <translation>müzik</translation>
    </message>
    <message>
      <source>mystery</source>
      <translation>giz</translation>
    </message>
    <message>
      <source>naive</source>
      <translation>kolay kanan</translation>
    </message>
    <message>
      <source>naivety</source>
      <translation>kolay kanma</translation>
    </message>
    <message>
      <source>name</source>
      <translation>özel isim</translation>
    </message>
    <message>
      <source>nap</source>
      <translation>kısa uyku</translation>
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
      <translation>vücutta</translation>
    </message>
    <message>
      <source>net</source>
      <translation>file, tuzak</translation>
    </message>
    <message>
      <source>net amount</source>
      <translation>kesintisiz tutar</translation>
    </message>
    <message>
      <source>network</source>
      <translation>şebeke</translation>
    </message>
    <message>
      <source>next</source>
      <translation>sonraki</translation>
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
      <translation>acımamak</translation>
    </message>
    <message>
      <source>note</source>
      <translation>not</translation>
    </message>
    <message>
      <source>notice</source>
      <translation>farkına varmak</translation>
    </message>
    <message>
      <source>noun</source>
      <translation>isim</translation>
    </message>
    <message>
      <source>nucleus</source>
      <translation>atomda, hücrede</translation>
    </message>
    <message>
      <source>number</source>
      <translation>sayı</translation>
    </message>
    <message>
      <source>number plate</source>
      <translation>araç numarası</translation>
    </message>
    <message>
      <source>numbered</source>
      <translation>numaralı</translation>
    </message>
    <message>
      <source>nut</source>
      <translation>cıvata eşi</translation>
    </message>
    <message>
      <source>oar</source>
      <translation>kayıkta</translation>
    </message>
    <message>
      <source>object</source>
      <translation>belirtme hâli</translation>
    </message>
    <message>
      <source>obstacle</source>
      <translation>engel</translation>
    </message>
    <message>
      <source>october</source>
      <translation>yılın 10. ayı</translation>
    </message>
    <message>
      <source>offend</source>
      <translation>incitmek</translation>
    </message>
    <message>
      <source>office</source>
      <translation>kurum; görev</translation>
    </message>
    <message>
      <source>old</source>
      <translation>yeni olmayan</translation>
    </message>
    <message>
      <source>open</source>
      <translation>kapalılığı gidermek</translation>
    </message>
    <message>
      <source>operate</source>
      <translation>işlemek (makine)</translation>
    </message>
    <message>
      <source>opinion</source>
      <translation>düşünce</translation>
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
      <translation>sıra sayısı</translation>
    </message>
    <message>
      <source>ore</source>
      <translation>ham maden</translation>
    </message>
    <message>
      <source>organise</source>
      <translation>tertiplemek</translation>
    </message>
    <message>
      <source>organization</source>
      <translation>kurum</translation>
    </message>
    <message>
      <source>oven</source>
      <translation>pişirme aygıtı</translation>
    </message>
    <message>
      <source>overalls</source>
      <translation>iş giysisi</translation>
    </message>
    <message>
      <source>overturn</source>
      <translation>kararı iptal etmek</translation>
    </message>
    <message>
      <source>page margin</source>
      <translation>sayfa kenarı</translation>
    </message>
    <message>
      <source>paid</source>
      <translation>ücretli</translation>
    </message>
    <message>
      <source>pain</source>
      <translation>ağrı</translation>
    </message>
    <message>
      <source>painting</source>
      <translation>boyalı eser</translation>
    </message>
    <message>
      <source>pair</source>
      <translation>ikili</translation>
    </message>
    <message>
      <source>palm and fingers</source>
      <translation>avuç ve parmaklar</translation>
    </message>
    <message>
      <source>parlour</source>
      <translation>hizmet yeri</translation>
    </message>
    <message>
      <source>part</source>
      <translation>kısım</translation>
    </message>
    <message>
      <source>part of the text is not translated yet; export when it is done</source>
      <translation>metnin bir bölümü henüz çevrilmedi; bitince dışa aktarın</translation>
    </message>
    <message>
      <source>party</source>
      <translation>davet</translation>
    </message>
    <message>
      <source>pass</source>
      <translation>topu verme</translation>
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
      <translation>panodan eklemek</translation>
    </message>
    <message>
      <source>peak</source>
      <translation>doruk</translation>
    </message>
    <message>
      <source>peel</source>
      <translation>kabuğunu çıkarmak</translation>
    </message>
    <message>
      <source>perfect</source>
      <translation>bitmiş geçmiş zaman</translation>
    </message>
    <message>
      <source>period</source>
      <translation>dönem</translation>
    </message>
    <message>
      <source>permission</source>
      <translation>müsaade</translation>
    </message>
    <message>
      <source>personal</source>
      <translation>kişi</translation>
    </message>
    <message>
      <source>phone</source>
      <translation>telefon etmek</translation>
    </message>
    <message>
      <source>photograph</source>
      <translation>fotoğraf almak</translation>
    </message>
    <message>
      <source>pick up</source>
      <translation>yerden kaldırmak</translation>
    </message>
    <message>
      <source>picture</source>
      <translation>görüntü</translation>
    </message>
    <message>
      <source>piece</source>
      <translation>bölüm</translation>
    </message>
    <message>
      <source>pill</source>
      <translation>ilaç</translation>
    </message>
    <message>
      <source>pitch</source>
      <translation>oyun alanı</translation>
    </message>
    <message>
      <source>pity</source>
      <translation>merhamet etmek</translation>
    </message>
    <message>
      <source>plane</source>
      <translation>marangoz aleti</translation>
    </message>
    <message>
      <source>plant</source>
      <translation>toprağa ekmek</translation>
    </message>
    <message>
      <source>planting</source>
      <translation>fidan ekme</translation>
    </message>
    <message>
      <source>play</source>
      <translation>müzik yapmak</translation>
    </message>
    <message>
      <source>plug</source>
      <translation>elektrikte</translation>
    </message>
    <message>
      <source>plural</source>
      <translation>çoğul</translation>
    </message>
    <message>
      <source>point</source>
      <translation>benek; husus</translation>
    </message>
    <message>
      <source>pointing</source>
      <translation>işaret</translation>
    </message>
    <message>
      <source>police</source>
      <translation>polis teşkilatı</translation>
    </message>
    <message>
      <source>political</source>
      <translation>siyasi</translation>
    </message>
    <message>
      <source>politics</source>
      <translation>siyaset</translation>
    </message>
    <message>
      <source>poppy</source>
      <translation>çiçek</translation>
    </message>
    <message>
      <source>portray</source>
      <translation>rol oynamak</translation>
    </message>
    <message>
      <source>positive</source>
      <translation>olumlu</translation>
    </message>
    <message>
      <source>post</source>
      <translation>görev yeri</translation>
    </message>
    <message>
      <source>postposition</source>
      <translation>edat</translation>
    </message>
    <message>
      <source>practice</source>
      <translation>pratik</translation>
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
      <translation>program sunan</translation>
    </message>
    <message>
      <source>president</source>
      <translation>devlet başkanı</translation>
    </message>
    <message>
      <source>press</source>
      <translation>üstüne güç uygulamak</translation>
    </message>
    <message>
      <source>pressure</source>
      <translation>zorlama</translation>
    </message>
    <message>
      <source>presumed past</source>
      <translation>tahmini geçmiş zaman</translation>
    </message>
    <message>
      <source>print</source>
      <translation>yayımlamak</translation>
    </message>
    <message>
      <source>prison</source>
      <translation>cezaevinde</translation>
    </message>
    <message>
      <source>private</source>
      <translation>kişisel</translation>
    </message>
    <message>
      <source>privatise</source>
      <translation>özel sektöre satmak</translation>
    </message>
    <message>
      <source>prize</source>
      <translation>yarışma armağanı</translation>
    </message>
    <message>
      <source>process</source>
      <translation>işlemden geçirmek</translation>
    </message>
    <message>
      <source>processing</source>
      <translation>işlemden geçirme</translation>
    </message>
    <message>
      <source>procession</source>
      <translation>tören yürüyüşü</translation>
    </message>
    <message>
      <source>product</source>
      <translation>mamul</translation>
    </message>
    <message>
      <source>production</source>
      <translation>üretim</translation>
    </message>
    <message>
      <source>prolong</source>
      <translation>süreyi artırmak</translation>
    </message>
    <message>
      <source>promise</source>
      <translation>vaat</translation>
    </message>
    <message>
      <source>pronoun</source>
      <translation>zamir</translation>
    </message>
    <message>
      <source>propeller</source>
      <translation>dönen kanat</translation>
    </message>
    <message>
      <source>property</source>
      <translation>mülk</translation>
    </message>
    <message>
      <source>protest</source>
      <translation>protesto</translation>
    </message>
    <message>
      <source>provision</source>
      <translation>yasa maddesi</translation>
    </message>
    <message>
      <source>publication</source>
      <translation>basılı eser</translation>
    </message>
    <message>
      <source>publish</source>
      <translation>basıp dağıtmak</translation>
    </message>
    <message>
      <source>pull</source>
      <translation>kendine doğru getirmek</translation>
    </message>
    <message>
      <source>punctuation</source>
      <translation>noktalama işareti</translation>
    </message>
    <message>
      <source>punishment</source>
      <translation>yaptırım</translation>
    </message>
    <message>
      <source>pure</source>
      <translation>katışıksız</translation>
    </message>
    <message>
      <source>purity</source>
      <translation>arılık</translation>
    </message>
    <message>
      <source>pursue</source>
      <translation>amaç izlemek</translation>
    </message>
    <message>
      <source>quantity</source>
      <translation>belgisiz</translation>
    </message>
    <message>
      <source>quatrain</source>
      <translation>halk dörtlüğü</translation>
    </message>
    <message>
      <source>question</source>
      <translation>soru eki</translation>
    </message>
    <message>
      <source>queue</source>
      <translation>bekleme sırası</translation>
    </message>
    <message>
      <source>quit</source>
      <translation>vazgeçmek</translation>
    </message>
    <message>
      <source>raid</source>
      <translation>baskın</translation>
    </message>
    <message>
      <source>raise</source>
      <translation>yetiştirmek</translation>
    </message>
    <message>
      <source>ram</source>
      <translation>erkek koyun</translation>
    </message>
    <message>
      <source>range</source>
      <translation>çeşitlilik</translation>
    </message>
    <message>
      <source>rape</source>
      <translation>cinsel saldırı</translation>
    </message>
    <message>
      <source>rate</source>
      <translation>yüzde, düzey</translation>
    </message>
    <message>
      <source>ratio</source>
      <translation>orantı</translation>
    </message>
    <message>
      <source>read</source>
      <translation>yazıyı çözmek</translation>
    </message>
    <message>
      <source>receipt</source>
      <translation>alışveriş belgesi</translation>
    </message>
    <message>
      <source>receiver</source>
      <translation>aygıt</translation>
    </message>
    <message>
      <source>recipe</source>
      <translation>yemek yapılışı</translation>
    </message>
    <message>
      <source>reconnaissance</source>
      <translation>askerî gözlem</translation>
    </message>
    <message>
      <source>record</source>
      <translation>kayda geçirmek</translation>
    </message>
    <message>
      <source>recording</source>
      <translation>ses, görüntü</translation>
    </message>
    <message>
      <source>reed</source>
      <translation>kamış</translation>
    </message>
    <message>
      <source>reflexive</source>
      <translation>dönüşlü çatı</translation>
    </message>
    <message>
      <source>regime</source>
      <translation>yönetim biçimi</translation>
    </message>
    <message>
      <source>regiment</source>
      <translation>askerî birlik</translation>
    </message>
    <message>
      <source>register</source>
      <translation>kayıt defteri</translation>
    </message>
    <message>
      <source>registration</source>
      <translation>yazılma</translation>
    </message>
    <message>
      <source>regulate</source>
      <translation>kurala bağlamak</translation>
    </message>
    <message>
      <source>relations</source>
      <translation>münasebet</translation>
    </message>
    <message>
      <source>relay</source>
      <translation>iletmek</translation>
    </message>
    <message>
      <source>release</source>
      <translation>salıverme</translation>
    </message>
    <message>
      <source>religion</source>
      <translation>din</translation>
    </message>
    <message>
      <source>remote</source>
      <translation>uzaktan yönetme aygıtı</translation>
    </message>
    <message>
      <source>remove</source>
      <translation>çıkarıp almak</translation>
    </message>
    <message>
      <source>render</source>
      <translation>hizmet vermek</translation>
    </message>
    <message>
      <source>rent</source>
      <translation>kiralamak</translation>
    </message>
    <message>
      <source>repair shop</source>
      <translation>tamirhane</translation>
    </message>
    <message>
      <source>repaired from a {percent}% match</source>
      <translation>%{percent} eşleşmeden uyarlandı</translation>
    </message>
    <message>
      <source>repel</source>
      <translation>geri sürmek</translation>
    </message>
    <message>
      <source>reply</source>
      <translation>yanıtlamak</translation>
    </message>
    <message>
      <source>reported past</source>
      <translation>duyulan geçmiş zaman</translation>
    </message>
    <message>
      <source>representation</source>
      <translation>adına davranma</translation>
    </message>
    <message>
      <source>reside</source>
      <translation>ikamet etmek</translation>
    </message>
    <message>
      <source>resource</source>
      <translation>olanak</translation>
    </message>
    <message>
      <source>respect</source>
      <translation>açı, yön</translation>
    </message>
    <message>
      <source>return</source>
      <translation>geri gelmek</translation>
    </message>
    <message>
      <source>reward</source>
      <translation>emeğin karşılığı</translation>
    </message>
    <message>
      <source>rice</source>
      <translation>tahıl</translation>
    </message>
    <message>
      <source>right</source>
      <translation>yanlış olmayan</translation>
    </message>
    <message>
      <source>ring</source>
      <translation>zil sesi vermek</translation>
    </message>
    <message>
      <source>rink</source>
      <translation>buz alanı</translation>
    </message>
    <message>
      <source>rise</source>
      <translation>yükselmek</translation>
    </message>
    <message>
      <source>riverbed</source>
      <translation>akarsu yolu</translation>
    </message>
    <message>
      <source>rob</source>
      <translation>zorla çalmak</translation>
    </message>
    <message>
      <source>role</source>
      <translation>eserdeki kişi</translation>
    </message>
    <message>
      <source>roll out</source>
      <translation>hamuru inceltmek</translation>
    </message>
    <message>
      <source>rookie</source>
      <translation>acemi</translation>
    </message>
    <message>
      <source>round</source>
      <translation>aşama</translation>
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
      <translation>kural</translation>
    </message>
    <message>
      <source>rule out</source>
      <translation>dışarıda bırakmak</translation>
    </message>
    <message>
      <source>ruler</source>
      <translation>çizim aracı</translation>
    </message>
    <message>
      <source>runway</source>
      <translation>uçak yolu</translation>
    </message>
    <message>
      <source>rust</source>
      <translation>metalde</translation>
    </message>
    <message>
      <source>sacrifice</source>
      <translation>adak</translation>
    </message>
    <message>
      <source>safe</source>
      <translation>para dolabı</translation>
    </message>
    <message>
      <source>safety</source>
      <translation>güvenlik</translation>
    </message>
    <message>
      <source>sake</source>
      <translation>yolunda, için</translation>
    </message>
    <message>
      <source>sale</source>
      <translation>indirim</translation>
    </message>
    <message>
      <source>sample</source>
      <translation>numune</translation>
    </message>
    <message>
      <source>satellite</source>
      <translation>uzay aracı</translation>
    </message>
    <message>
      <source>save</source>
      <translation>dosyaya yazmak</translation>
    </message>
    <message>
      <source>saved</source>
      <translation>kaydedildi</translation>
    </message>
    <message>
      <source>savings</source>
      <translation>biriken para</translation>
    </message>
    <message>
      <source>scale</source>
      <translation>ölçek; balık derisinde</translation>
    </message>
    <message>
      <source>scan</source>
      <translation>görüntüsünü almak</translation>
    </message>
    <message>
      <source>scanner</source>
      <translation>görüntü aygıtı</translation>
    </message>
    <message>
      <source>scatter</source>
      <translation>saçmak</translation>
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
      <translation>gol, sayı atmak</translation>
    </message>
    <message>
      <source>scratch</source>
      <translation>yüzeyi zedelemek</translation>
    </message>
    <message>
      <source>screen</source>
      <translation>sinemada</translation>
    </message>
    <message>
      <source>script</source>
      <translation>alfabe</translation>
    </message>
    <message>
      <source>search</source>
      <translation>bulmaya çalışmak</translation>
    </message>
    <message>
      <source>search a place</source>
      <translation>bir yeri taramak</translation>
    </message>
    <message>
      <source>season</source>
      <translation>yılın bölümü</translation>
    </message>
    <message>
      <source>seat</source>
      <translation>oturulacak yer</translation>
    </message>
    <message>
      <source>secret</source>
      <translation>saklı</translation>
    </message>
    <message>
      <source>section</source>
      <translation>toplum bölümü</translation>
    </message>
    <message>
      <source>seed</source>
      <translation>meyvede</translation>
    </message>
    <message>
      <source>seizure</source>
      <translation>hastalık krizi</translation>
    </message>
    <message>
      <source>semester</source>
      <translation>yarıyıl</translation>
    </message>
    <message>
      <source>send</source>
      <translation>göndermek</translation>
    </message>
    <message>
      <source>separate</source>
      <translation>birbirinden uzaklaştırmak</translation>
    </message>
    <message>
      <source>server</source>
      <translation>bilgisayar</translation>
    </message>
    <message>
      <source>service</source>
      <translation>hizmet</translation>
    </message>
    <message>
      <source>set</source>
      <translation>takım</translation>
    </message>
    <message>
      <source>set fire</source>
      <translation>ateşe vermek</translation>
    </message>
    <message>
      <source>set up</source>
      <translation>hazır duruma getirmek</translation>
    </message>
    <message>
      <source>setting</source>
      <translation>seçenek</translation>
    </message>
    <message>
      <source>settle</source>
      <translation>yurt edinmek</translation>
    </message>
    <message>
      <source>sew</source>
      <translation>iğneyle birleştirmek</translation>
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
      <translation>hayvan</translation>
    </message>
    <message>
      <source>shelter</source>
      <translation>sığınak sağlamak</translation>
    </message>
    <message>
      <source>shoot</source>
      <translation>filiz; ateş etmek</translation>
    </message>
    <message>
      <source>shore</source>
      <translation>kıyı</translation>
    </message>
    <message>
      <source>shovel</source>
      <translation>kazma aracı</translation>
    </message>
    <message>
      <source>show</source>
      <translation>temsil</translation>
    </message>
    <message>
      <source>shrewd</source>
      <translation>kurnaz</translation>
    </message>
    <message>
      <source>shuttle</source>
      <translation>personel aracı</translation>
    </message>
    <message>
      <source>sift</source>
      <translation>elekten geçirmek</translation>
    </message>
    <message>
      <source>sifted</source>
      <translation>elekten geçmek</translation>
    </message>
    <message>
      <source>sight</source>
      <translation>görme yetisi</translation>
    </message>
    <message>
      <source>sign</source>
      <translation>simge</translation>
    </message>
    <message>
      <source>sing</source>
      <translation>şarkı söylemek</translation>
    </message>
    <message>
      <source>sit</source>
      <translation>ayakta durmamak</translation>
    </message>
    <message>
      <source>situation</source>
      <translation>hâl</translation>
    </message>
    <message>
      <source>size</source>
      <translation>beden, ölçü</translation>
    </message>
    <message>
      <source>skewer</source>
      <translation>kebap çubuğu</translation>
    </message>
    <message>
      <source>skin</source>
      <translation>deri</translation>
    </message>
    <message>
      <source>skin bag</source>
      <translation>deri kap</translation>
    </message>
    <message>
      <source>skip</source>
      <translation>geçmek</translation>
    </message>
    <message>
      <source>skirt</source>
      <translation>giysi</translation>
    </message>
    <message>
      <source>slab</source>
      <translation>levha</translation>
    </message>
    <message>
      <source>sleeve</source>
      <translation>giyside</translation>
    </message>
    <message>
      <source>slow</source>
      <translation>yavaş</translation>
    </message>
    <message>
      <source>small change</source>
      <translation>madenî para</translation>
    </message>
    <message>
      <source>smoke</source>
      <translation>sigara kullanmak</translation>
    </message>
    <message>
      <source>snap</source>
      <translation>ikiye ayrılmak</translation>
    </message>
    <message>
      <source>so many each</source>
      <translation>üleştirme sayısı</translation>
    </message>
    <message>
      <source>soil</source>
      <translation>yer örtüsü</translation>
    </message>
    <message>
      <source>sole</source>
      <translation>ayak altı</translation>
    </message>
    <message>
      <source>solid</source>
      <translation>sıvı olmayan</translation>
    </message>
    <message>
      <source>solve</source>
      <translation>sonuca ulaştırmak</translation>
    </message>
    <message>
      <source>song</source>
      <translation>şarkı</translation>
    </message>
    <message>
      <source>source</source>
      <translation>çıkış yeri</translation>
    </message>
    <message>
      <source>sowing</source>
      <translation>tohum atma</translation>
    </message>
    <message>
      <source>space</source>
      <translation>uzay</translation>
    </message>
    <message>
      <source>special</source>
      <translation>olağandan farklı</translation>
    </message>
    <message>
      <source>speech</source>
      <translation>söylev</translation>
    </message>
    <message>
      <source>speed</source>
      <translation>sürat</translation>
    </message>
    <message>
      <source>spend</source>
      <translation>zaman harcamak</translation>
    </message>
    <message>
      <source>spicy</source>
      <translation>biberli</translation>
    </message>
    <message>
      <source>spoil</source>
      <translation>kullanılmaz etmek</translation>
    </message>
    <message>
      <source>sport</source>
      <translation>spor</translation>
    </message>
    <message>
      <source>spouse</source>
      <translation>karı ya da koca</translation>
    </message>
    <message>
      <source>spray</source>
      <translation>sıvı saçmak</translation>
    </message>
    <message>
      <source>spread</source>
      <translation>yüzeye yaymak</translation>
    </message>
    <message>
      <source>square</source>
      <translation>meydan; dörtgen</translation>
    </message>
    <message>
      <source>staff</source>
      <translation>çalışan</translation>
    </message>
    <message>
      <source>stamp</source>
      <translation>postada</translation>
    </message>
    <message>
      <source>stand</source>
      <translation>ayakta durmak</translation>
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
      <translation>bildirme eki</translation>
    </message>
    <message>
      <source>statement</source>
      <translation>demeç</translation>
    </message>
    <message>
      <source>steal</source>
      <translation>hırsızlık yapmak</translation>
    </message>
    <message>
      <source>still</source>
      <translation>henüz</translation>
    </message>
    <message>
      <source>still checking…</source>
      <translation>denetim sürüyor…</translation>
    </message>
    <message>
      <source>stimulate</source>
      <translation>harekete geçirmek</translation>
    </message>
    <message>
      <source>sting</source>
      <translation>iğne batırmak</translation>
    </message>
    <message>
      <source>stop</source>
      <translation>hareketi kesmek</translation>
    </message>
    <message>
      <source>stove</source>
      <translation>pişirme yeri</translation>
    </message>
    <message>
      <source>straight</source>
      <translation>eğri olmayan</translation>
    </message>
    <message>
      <source>strait</source>
      <translation>deniz geçidi</translation>
    </message>
    <message>
      <source>stream</source>
      <translation>dere</translation>
    </message>
    <message>
      <source>strict</source>
      <translation>ödünsüz</translation>
    </message>
    <message>
      <source>structure</source>
      <translation>bünye</translation>
    </message>
    <message>
      <source>study</source>
      <translation>ders yapmak</translation>
    </message>
    <message>
      <source>subsist</source>
      <translation>yaşamını sürdürmek</translation>
    </message>
    <message>
      <source>substance</source>
      <translation>cisim</translation>
    </message>
    <message>
      <source>subtle</source>
      <translation>zor sezilen</translation>
    </message>
    <message>
      <source>subtraction</source>
      <translation>matematikte</translation>
    </message>
    <message>
      <source>suffer</source>
      <translation>maruz kalmak</translation>
    </message>
    <message>
      <source>suffix</source>
      <translation>dil bilgisinde</translation>
    </message>
    <message>
      <source>sugar</source>
      <translation>tatlandırıcı madde</translation>
    </message>
    <message>
      <source>suitable</source>
      <translation>uygun</translation>
    </message>
    <message>
      <source>summit</source>
      <translation>liderler toplantısı</translation>
    </message>
    <message>
      <source>sunday</source>
      <translation>haftanın günü</translation>
    </message>
    <message>
      <source>supply</source>
      <translation>piyasaya sunma</translation>
    </message>
    <message>
      <source>supporter</source>
      <translation>destekçi</translation>
    </message>
    <message>
      <source>suppress</source>
      <translation>zorla durdurmak</translation>
    </message>
    <message>
      <source>surroundings</source>
      <translation>etraf</translation>
    </message>
    <message>
      <source>swab</source>
      <translation>tıbbi pamuk</translation>
    </message>
    <message>
      <source>sweet</source>
      <translation>bonbon</translation>
    </message>
    <message>
      <source>switch off</source>
      <translation>aygıtı durdurmak</translation>
    </message>
    <message>
      <source>switch on</source>
      <translation>aygıtı çalıştırmak</translation>
    </message>
    <message>
      <source>symbol</source>
      <translation>yazı işareti</translation>
    </message>
    <message>
      <source>symptom</source>
      <translation>belirti</translation>
    </message>
    <message>
      <source>system</source>
      <translation>sistem</translation>
    </message>
    <message>
      <source>table</source>
      <translation>çizelge</translation>
    </message>
    <message>
      <source>tail</source>
      <translation>hayvanda</translation>
    </message>
    <message>
      <source>take</source>
      <translation>eline geçirmek</translation>
    </message>
    <message>
      <source>take medicine</source>
      <translation>ilaç içmek</translation>
    </message>
    <message>
      <source>take out</source>
      <translation>dışarı almak</translation>
    </message>
    <message>
      <source>take part</source>
      <translation>yer almak</translation>
    </message>
    <message>
      <source>talks</source>
      <translation>müzakere</translation>
    </message>
    <message>
      <source>tall</source>
      <translation>boyu uzun</translation>
    </message>
    <message>
      <source>tank</source>
      <translation>sıvı kabı</translation>
    </message>
    <message>
      <source>teacher</source>
      <translation>öğretmen</translation>
    </message>
    <message>
      <source>team</source>
      <translation>ekip</translation>
    </message>
    <message>
      <source>tear</source>
      <translation>gözyaşı</translation>
    </message>
    <message>
      <source>tease</source>
      <translation>şaka yapmak</translation>
    </message>
    <message>
      <source>temper</source>
      <translation>öfke</translation>
    </message>
    <message>
      <source>tension</source>
      <translation>gerginlik</translation>
    </message>
    <message>
      <source>term</source>
      <translation>belirli dönem</translation>
    </message>
    <message>
      <source>territory</source>
      <translation>ülke alanı</translation>
    </message>
    <message>
      <source>testimony</source>
      <translation>tanıklık</translation>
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
      <translation>ateş ölçer</translation>
    </message>
    <message>
      <source>thesis</source>
      <translation>akademik çalışma</translation>
    </message>
    <message>
      <source>they</source>
      <translation>3. çoğul kişi</translation>
    </message>
    <message>
      <source>thick</source>
      <translation>kıvamlı</translation>
    </message>
    <message>
      <source>thin</source>
      <translation>kalın olmayan</translation>
    </message>
    <message>
      <source>thinness</source>
      <translation>sıskalık</translation>
    </message>
    <message>
      <source>this sentence was translated with other lexicons or settings; translate it again</source>
      <translation>bu cümle başka sözlüklerle ya da ayarlarla çevrilmiş; yeniden çevirin</translation>
    </message>
    <message>
      <source>threshold</source>
      <translation>alt sınır</translation>
    </message>
    <message>
      <source>throat</source>
      <translation>gırtlak</translation>
    </message>
    <message>
      <source>throw</source>
      <translation>fırlatmak</translation>
    </message>
    <message>
      <source>tidy</source>
      <translation>düzene koymak</translation>
    </message>
    <message>
      <source>tie</source>
      <translation>düğümlemek</translation>
    </message>
    <message>
      <source>tile</source>
      <translation>döşeme taşı</translation>
    </message>
    <message>
      <source>till</source>
      <translation>ödeme yeri</translation>
    </message>
    <message>
      <source>time</source>
      <translation>kez; zaman</translation>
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
      <translation>ses, renk</translation>
    </message>
    <message>
      <source>tonne</source>
      <translation>1000 kg</translation>
    </message>
    <message>
      <source>topic</source>
      <translation>konu</translation>
    </message>
    <message>
      <source>tornado</source>
      <translation>döner fırtına</translation>
    </message>
    <message>
      <source>torpedo</source>
      <translation>su altı silahı</translation>
    </message>
    <message>
      <source>total</source>
      <translation>bütün</translation>
    </message>
    <message>
      <source>touch</source>
      <translation>dokunma</translation>
    </message>
    <message>
      <source>tour</source>
      <translation>gezi</translation>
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
      <translation>yetiştirme</translation>
    </message>
    <message>
      <source>trample</source>
      <translation>ayakla ezmek</translation>
    </message>
    <message>
      <source>transfer</source>
      <translation>başka yere geçirmek</translation>
    </message>
    <message>
      <source>translate</source>
      <translation>başka dile aktarmak</translation>
    </message>
    <message>
      <source>transplant</source>
      <translation>organ aktarımı</translation>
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
      <translation>ikram etmek</translation>
    </message>
    <message>
      <source>tree</source>
      <translation>ağaç</translation>
    </message>
    <message>
      <source>trial</source>
      <translation>sınama</translation>
    </message>
    <message>
      <source>tribe</source>
      <translation>kabile</translation>
    </message>
    <message>
      <source>trick</source>
      <translation>hile</translation>
    </message>
    <message>
      <source>trip</source>
      <translation>yolculuk</translation>
    </message>
    <message>
      <source>trunk</source>
      <translation>filde</translation>
    </message>
    <message>
      <source>try</source>
      <translation>çabalamak</translation>
    </message>
    <message>
      <source>tube</source>
      <translation>boru biçimli kap</translation>
    </message>
    <message>
      <source>turn</source>
      <translation>döndürmek</translation>
    </message>
    <message>
      <source>turn on</source>
      <translation>çalıştırmak</translation>
    </message>
    <message>
      <source>turn out</source>
      <translation>olduğu anlaşılmak</translation>
    </message>
    <message>
      <source>turning</source>
      <translation>dönüş</translation>
    </message>
    <message>
      <source>tv channel</source>
      <translation>televizyonda</translation>
    </message>
    <message>
      <source>tv series</source>
      <translation>televizyon yapımı</translation>
    </message>
    <message>
      <source>tyre</source>
      <translation>tekerlekte</translation>
    </message>
    <message>
      <source>undergo</source>
      <translation>başından geçmek</translation>
    </message>
    <message>
      <source>underpants</source>
      <translation>iç çamaşırı</translation>
    </message>
    <message>
      <source>undo</source>
      <translation>işlemi iptal etmek</translation>
    </message>
    <message>
      <source>unfamiliar</source>
      <translation>tanıdık olmayan</translation>
    </message>
    <message>
      <source>union</source>
      <translation>birleşme</translation>
    </message>
    <message>
      <source>unit</source>
      <translation>ölçü</translation>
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
      <translation>kaydı olmayan</translation>
    </message>
    <message>
      <source>untie</source>
      <translation>düğümü açmak</translation>
    </message>
    <message>
      <source>until</source>
      <translation>-e dek</translation>
    </message>
    <message>
      <source>unwell</source>
      <translation>hasta</translation>
    </message>
    <message>
      <source>use</source>
      <translation>yararlanmak</translation>
    </message>
    <message>
      <source>used by a formula</source>
      <translation>formülde kullanılıyor</translation>
    </message>
    <message>
      <source>vaccinate</source>
      <translation>aşı yapmak</translation>
    </message>
    <message>
      <source>valid</source>
      <translation>yürürlükte</translation>
    </message>
    <message>
      <source>vehicle</source>
      <translation>taşıt</translation>
    </message>
    <message>
      <source>verb</source>
      <translation>fiil</translation>
    </message>
    <message>
      <source>verdict</source>
      <translation>mahkeme kararı</translation>
    </message>
    <message>
      <source>vest</source>
      <translation>iç giysisi</translation>
    </message>
    <message>
      <source>victim</source>
      <translation>mağdur</translation>
    </message>
    <message>
      <source>vile</source>
      <translation>aşağılık</translation>
    </message>
    <message>
      <source>vineyard</source>
      <translation>üzüm bahçesi</translation>
    </message>
    <message>
      <source>violate</source>
      <translation>kuralı çiğnemek</translation>
    </message>
    <message>
      <source>violence</source>
      <translation>kaba güç</translation>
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
      <translation>hastane bölümü</translation>
    </message>
    <message>
      <source>warehouse</source>
      <translation>ambar</translation>
    </message>
    <message>
      <source>watch</source>
      <translation>seyretmek</translation>
    </message>
    <message>
      <source>watching</source>
      <translation>izleme</translation>
    </message>
    <message>
      <source>we</source>
      <translation>1. çoğul kişi</translation>
    </message>
    <message>
      <source>weak</source>
      <translation>güçsüz</translation>
    </message>
    <message>
      <source>weaken</source>
      <translation>güçten düşmek</translation>
    </message>
    <message>
      <source>weakness</source>
      <translation>güçsüzlük</translation>
    </message>
    <message>
      <source>website</source>
      <translation>internette</translation>
    </message>
    <message>
      <source>welding</source>
      <translation>metal birleştirme</translation>
    </message>
    <message>
      <source>wet</source>
      <translation>ıslak</translation>
    </message>
    <message>
      <source>win</source>
      <translation>yenmek</translation>
    </message>
    <message>
      <source>wipe</source>
      <translation>bezle temizlemek</translation>
    </message>
    <message>
      <source>withdraw</source>
      <translation>geri almak; geri gitmek</translation>
    </message>
    <message>
      <source>wolf</source>
      <translation>yırtıcı hayvan</translation>
    </message>
    <message>
      <source>wonder</source>
      <translation>bilmek istemek</translation>
    </message>
    <message>
      <source>word</source>
      <translation>sözcük</translation>
    </message>
    <message>
      <source>work</source>
      <translation>iş yapmak</translation>
    </message>
    <message>
      <source>worm</source>
      <translation>kurtçuk</translation>
    </message>
    <message>
      <source>worry</source>
      <translation>kaygılanmak</translation>
    </message>
    <message>
      <source>writing</source>
      <translation>yazılan şey</translation>
    </message>
    <message>
      <source>yawn</source>
      <translation>uykudan ağız açmak</translation>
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
      <translation>kendi</translation>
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
      <source>{language} is being prepared for its first use. This is done only once…</source>
      <translation>{language} ilk kullanım için hazırlanıyor. Bu yalnızca bir kez yapılır…</translation>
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