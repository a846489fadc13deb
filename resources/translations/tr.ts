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
      <source>&amp;Export…</source>
      <translation>Dışa a&amp;ktar…</translation>
    </message>
    <message>
      <source>&amp;File</source>
      <translation>&amp;Dosya</translation>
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
      <source>&amp;Paste it all into this paragraph</source>
      <translation>&amp;Hepsini bu paragrafa yapıştır</translation>
    </message>
    <message>
      <source>&amp;Remove</source>
      <translation>&amp;Sil</translation>
    </message>
    <message>
      <source>&amp;Restore</source>
      <translation>&amp;Geri yükle</translation>
    </message>
    <message>
      <source>&amp;Save</source>
      <translation>&amp;Kaydet</translation>
    </message>
    <message>
      <source>&amp;Show again</source>
      <translation>&amp;Yeniden göster</translation>
    </message>
    <message>
      <source>&amp;Switch the source language</source>
      <translation>&amp;Kaynak dili değiştir</translation>
    </message>
    <message>
      <source>&amp;Translate</source>
      <translation>Ç&amp;eviri</translation>
    </message>
    <message>
      <source>&amp;View</source>
      <translation>&amp;Görünüm</translation>
    </message>
    <message>
      <source>About Tilmach</source>
      <translation>Tilmach hakkında</translation>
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
      <source>Beside</source>
      <translation>Komşu sözcükler</translation>
    </message>
    <message>
      <source>C&amp;hange…</source>
      <translation>&amp;Değiştir…</translation>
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
      <source>Confirm the sentence and go on</source>
      <translation>Cümleyi onayla ve devam et</translation>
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
      <source>Documents</source>
      <translation>Belgeler</translation>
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
      <source>Find…</source>
      <translation>Bul…</translation>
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
      <source>Grammar rule</source>
      <translation>Dil bilgisi kuralı</translation>
    </message>
    <message>
      <source>Hi&amp;de</source>
      <translation>&amp;Gizle</translation>
    </message>
    <message>
      <source>I</source>
      <translation>1. tekil kişi</translation>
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
      <source>Larger text</source>
      <translation>Yazıyı büyüt</translation>
    </message>
    <message>
      <source>Latin</source>
      <translation>Latin</translation>
    </message>
    <message>
      <source>Learned picks and memory…</source>
      <translation>Öğrenilen seçimler ve bellek…</translation>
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
      <source>New</source>
      <translation>Yeni</translation>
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
      <source>Normal text size</source>
      <translation>Normal yazı boyutu</translation>
    </message>
    <message>
      <source>Not found</source>
      <translation>Bulunamadı</translation>
    </message>
    <message>
      <source>Nothing was changed: the new text's paragraphs ({given}) do not match this file's ({wanted}).</source>
      <translation>Hiçbir şey değişmedi: yeni metnin paragrafları ({given}) dosyadakilerle ({wanted}) eşleşmiyor.</translation>
    </message>
    <message>
      <source>Open</source>
      <translation>Aç</translation>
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
      <source>Part of speech</source>
      <translation>Sözcük türü</translation>
    </message>
    <message>
      <source>Pick a translation</source>
      <translation>Çeviri seç</translation>
    </message>
    <message>
      <source>Picks</source>
      <translation>Seçimler</translation>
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
      <source>Progress of the translation</source>
      <translation>Çevirinin ilerleyişi</translation>
    </message>
    <message>
      <source>Put the cursor on a word to see why it was translated so.</source>
      <translation>Neden böyle çevrildiğini görmek için imleci bir sözcüğün üzerine getirin.</translation>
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
      <source>Recent files</source>
      <translation>Son dosyalar</translation>
    </message>
    <message>
      <source>Redo</source>
      <translation>Yinele</translation>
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
      <source>Sentence {number} of {total}</source>
      <translation>Cümle {number} / {total}</translation>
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
      <source>Show analyses as tags</source>
      <translation>Çözümlemeleri etiket olarak göster</translation>
    </message>
    <message>
      <source>Show this word's translations</source>
      <translation>Bu sözcüğün çevirilerini göster</translation>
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
      <source>Stop</source>
      <translation>Durdur</translation>
    </message>
    <message>
      <source>Subject of the text</source>
      <translation>Metnin konusu</translation>
    </message>
    <message>
      <source>Swap the languages</source>
      <translation>Dillerin yerini değiştir</translation>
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
      <source>Target language</source>
      <translation>Hedef dil</translation>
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
      <source>The first difference is near: {text}</source>
      <translation>İlk fark şunun yakınında: {text}</translation>
    </message>
    <message>
      <source>The interface language changes when you next start Tilmach.</source>
      <translation>Arayüz dili, Tilmach yeniden başlatıldığında değişecek.</translation>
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
      <source>The translation appears here, and you can edit it</source>
      <translation>Çeviri burada görünür; üzerinde değişiklik yapabilirsiniz</translation>
    </message>
    <message>
      <source>The translation was copied.</source>
      <translation>Çeviri kopyalandı.</translation>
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
      <source>Translate afresh</source>
      <translation>Yeniden çevir</translation>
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
      <source>Undo</source>
      <translation>Geri al</translation>
    </message>
    <message>
      <source>Untitled</source>
      <translation>Adsız</translation>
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
      <source>Word</source>
      <translation>Sözcük</translation>
    </message>
    <message>
      <source>Word in your dictionary</source>
      <translation>Sözlüğünüzdeki sözcük</translation>
    </message>
    <message>
      <source>Words called right</source>
      <translation>Doğru sayılan sözcükler</translation>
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
      <source>Write the source in Cyrillic letters</source>
      <translation>Kaynak metni Kiril harfleriyle yaz</translation>
    </message>
    <message>
      <source>Write the source in Latin letters</source>
      <translation>Kaynak metni Latin harfleriyle yaz</translation>
    </message>
    <message>
      <source>You picked this before</source>
      <translation>Bunu daha önce seçmiştiniz</translation>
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
      <source>adjective</source>
      <translation>sıfat</translation>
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
      <source>all together</source>
      <translation>topluluk sayısı</translation>
    </message>
    <message>
      <source>animals</source>
      <translation>hayvanlar</translation>
    </message>
    <message>
      <source>art</source>
      <translation>sanat</translation>
    </message>
    <message>
      <source>bare</source>
      <translation>yalın hâl</translation>
    </message>
    <message>
      <source>body</source>
      <translation>vücut</translation>
    </message>
    <message>
      <source>cardinal</source>
      <translation>asıl sayı</translation>
    </message>
    <message>
      <source>command</source>
      <translation>emir kipi</translation>
    </message>
    <message>
      <source>computing</source>
      <translation>bilişim</translation>
    </message>
    <message>
      <source>conjunction</source>
      <translation>bağlaç</translation>
    </message>
    <message>
      <source>crime</source>
      <translation>suç</translation>
    </message>
    <message>
      <source>decimal</source>
      <translation>ondalık sayı</translation>
    </message>
    <message>
      <source>determiner</source>
      <translation>belirtme sıfatı</translation>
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
      <source>family</source>
      <translation>aile</translation>
    </message>
    <message>
      <source>farming</source>
      <translation>tarım</translation>
    </message>
    <message>
      <source>food</source>
      <translation>yemek</translation>
    </message>
    <message>
      <source>formal continuous</source>
      <translation>şimdiki zaman (-mekte)</translation>
    </message>
    <message>
      <source>from the memory</source>
      <translation>çeviri belleğinden</translation>
    </message>
    <message>
      <source>future</source>
      <translation>gelecek zaman</translation>
    </message>
    <message>
      <source>guessed</source>
      <translation>tahmini</translation>
    </message>
    <message>
      <source>habitual</source>
      <translation>geniş zaman</translation>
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
      <source>hidden</source>
      <translation>gizli</translation>
    </message>
    <message>
      <source>home</source>
      <translation>ev</translation>
    </message>
    <message>
      <source>interjection</source>
      <translation>ünlem</translation>
    </message>
    <message>
      <source>law</source>
      <translation>hukuk</translation>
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
      <source>military</source>
      <translation>askerlik</translation>
    </message>
    <message>
      <source>music</source>
      <translation>müzik</translation>
    </message>
    <message>
      <source>name</source>
      <translation>özel isim</translation>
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
      <source>no dictionary entry</source>
      <translation>sözlükte yok</translation>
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
      <source>noun</source>
      <translation>isim</translation>
    </message>
    <message>
      <source>number</source>
      <translation>sayı</translation>
    </message>
    <message>
      <source>object</source>
      <translation>belirtme hâli</translation>
    </message>
    <message>
      <source>ordinal</source>
      <translation>sıra sayısı</translation>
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
      <source>perfect</source>
      <translation>bitmiş geçmiş zaman</translation>
    </message>
    <message>
      <source>personal</source>
      <translation>kişi</translation>
    </message>
    <message>
      <source>plural</source>
      <translation>çoğul</translation>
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
      <translation>olumlu</translation>
    </message>
    <message>
      <source>postposition</source>
      <translation>edat</translation>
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
      <source>presumed past</source>
      <translation>tahmini geçmiş zaman</translation>
    </message>
    <message>
      <source>pronoun</source>
      <translation>zamir</translation>
    </message>
    <message>
      <source>punctuation</source>
      <translation>noktalama işareti</translation>
    </message>
    <message>
      <source>quantity</source>
      <translation>belgisiz</translation>
    </message>
    <message>
      <source>question</source>
      <translation>soru eki</translation>
    </message>
    <message>
      <source>reflexive</source>
      <translation>dönüşlü çatı</translation>
    </message>
    <message>
      <source>religion</source>
      <translation>din</translation>
    </message>
    <message>
      <source>reported past</source>
      <translation>duyulan geçmiş zaman</translation>
    </message>
    <message>
      <source>saved</source>
      <translation>kaydedildi</translation>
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
      <source>she or it</source>
      <translation>o</translation>
    </message>
    <message>
      <source>so many each</source>
      <translation>üleştirme sayısı</translation>
    </message>
    <message>
      <source>space</source>
      <translation>uzay</translation>
    </message>
    <message>
      <source>sport</source>
      <translation>spor</translation>
    </message>
    <message>
      <source>stated as fact</source>
      <translation>bildirme eki</translation>
    </message>
    <message>
      <source>they</source>
      <translation>3. çoğul kişi</translation>
    </message>
    <message>
      <source>trade</source>
      <translation>ticaret</translation>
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
      <source>verb</source>
      <translation>fiil</translation>
    </message>
    <message>
      <source>we</source>
      <translation>1. çoğul kişi</translation>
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
      <source>yours</source>
      <translation>sizin</translation>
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
      <source>{name} can be read in more than one way. Which looks right?</source>
      <translation>{name} birden çok biçimde okunabiliyor. Hangisi doğru görünüyor?</translation>
    </message>
    <message>
      <source>{name} exists. Replace it?</source>
      <translation>{name} zaten var. Değiştirilsin mi?</translation>
    </message>
    <message>
      <source>{name} was changed by another window or program.</source>
      <translation>{name} başka bir pencere ya da program tarafından değiştirildi.</translation>
    </message>
  </context>
</TS>