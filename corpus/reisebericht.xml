<?xml version="1.0" encoding="UTF-8"?>
<TEI xmlns="http://www.tei-c.org/ns/1.0">
  <teiHeader>
    <fileDesc>
      <titleStmt>
        <title>Eine Reise ins Gebirge</title>
      </titleStmt>
      <publicationStmt>
        <p>A sample in the markup of a historical print, written for wf-corpus. Its date is made up.</p>
      </publicationStmt>
      <sourceDesc>
        <bibl><date when="1838"/></bibl>
      </sourceDesc>
    </fileDesc>
  </teiHeader>
  <text xml:lang="de">
    <body>
      <div>
        <pb n="1"/>
        <head>Erſtes Kapitel</head>
        <p><hi rend="initial">A</hi>m 3. Mai verließen wir die Stadt mit der fruͤhen Poſt. Der Weg<lb/>
          fuͤhrte lange an einem Fluſſe hin, deſſen gruͤnes Waſſer die Muͤh-<lb/>
          len des Thales treibt. Gegen Mittag wurden die Haͤuſer ſeltener,<lb/>
          und der Kutſcher, der bis dahin geſchwiegen hatte, fing zu ſingen an.</p>
        <p>Im erſten Dorfe<note place="foot">Es zaͤhlt etwa vierzig Haͤuſer und eine Kirche.</note> verſtand ich kein Wort<lb/>
          mehr. Die Leute reden dort eine alte Sprache, die ſich zu der unſri-<lb/>
          <fw type="catch">gen</fw><lb/>
          <pb n="2"/>gen verhaͤlt wie ein Holzapfel zur Reinette. »Woher kommt Ihr?«<lb/>
          fragte die Wirthin dreimal, ehe ich begriff, daß ſie nicht vom Wetter<lb/>
          ſprach. Sie brachte Brod, Milch und einen gelben Kaͤſe, und wollte<lb/>
          fuͤr alles nur wenige Kreuzer nehmen.</p>
        <p>Nachmittags ſtiegen wir zu Fuß weiter. Der Auf- und Abſtieg dauert<lb/>
          ſieben Stunden; man rechnet aber im Gebirge nicht nach der Uhr, ſon-<lb/>
          dern nach den Quellen. Oben lag der See in einem vollkommenen Kreiſe<lb/>
          zwiſchen den <choice><sic>Feſlen</sic><corr>Felſen</corr></choice>. Ich dachte, die blaue Farbe muͤſſe an der<lb/>
          Hand haften bleiben, wenn man hineingriffe.</p>
        <lg>
          <l>Der Berg hat keine Sprache, und doch ruft</l>
          <l>er jedes Wort zuruͤck aus ſeiner Kluft.</l>
        </lg>
      </div>
    </body>
  </text>
</TEI>
