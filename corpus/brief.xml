<?xml version="1.0" encoding="UTF-8"?>
<TEI xmlns="http://www.tei-c.org/ns/1.0">
  <teiHeader>
    <fileDesc>
      <titleStmt>
        <title>Brief aus Triest</title>
      </titleStmt>
      <publicationStmt>
        <p>A sample in the markup of a letter edition, written for wf-corpus. Its date is made up.</p>
      </publicationStmt>
      <sourceDesc>
        <p>Born digital.</p>
      </sourceDesc>
    </fileDesc>
    <profileDesc>
      <correspDesc>
        <correspAction type="sent"><placeName>Triest</placeName><date when="1904-10-09"/></correspAction>
      </correspDesc>
    </profileDesc>
  </teiHeader>
  <text xml:lang="de">
    <body>
      <div>
        <pb n="1r"/>
        <opener>
          <dateline><placeName>Triest</placeName>, den 9. Oktober 1904</dateline>
          <salute>Liebe Schwester,</salute>
        </opener>
        <p>seit drei Wochen wohne ich nun über dem Hafen, und noch immer wache ich auf, wenn ein Dampfer ruft. Das Zimmer
          ist <subst><del>klein</del><add>bescheiden</add></subst>, aber hell. Vom Fenster sehe ich ein Stück Meer, das
          jede Stunde eine andere Farbe hat.</p>
        <p>Die italienische Sprache macht mir weniger Mühe, als Du gedacht hast. Auf dem Markt sage ich
          <foreign xml:lang="it">troppo caro</foreign> und gehe langsam weiter; das genügt für die meisten Geschäfte.
          Im Kontor<note type="editorial">Gemeint ist die Schreibstube einer Reederei.</note> schreiben wir in vier
          Sprachen, <del>und keine</del> <pb n="1v"/>und am Abend weiß ich oft nicht mehr, in welcher ich denke.</p>
        <p>Bitte teile der Mutter mit, daß der graue Mantel angekommen ist. Ich werde ihn brauchen, denn gestern hat zum
          ersten Mal die Bora geweht. Sie trug einem Herrn den Hut über die <unclear>Mole</unclear> hinaus, und niemand
          sah sich auch nur um.</p>
        <closer>
          <salute>Es grüßt Dich herzlich</salute>
          <signed>Dein Bruder</signed>
        </closer>
      </div>
    </body>
  </text>
</TEI>
