<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="de">
 <context>
  <name>HeatMains</name>
  <message>
   <source>% of the assumed</source>
   <translation>% der Annahme</translation>
  </message>
  <message>
   <source>(out of date)</source>
   <translation>(veraltet)</translation>
  </message>
  <message>
   <source>1, 2, 3, or calendar years. Empty values are in the first phase.</source>
   <translation>1, 2, 3 oder Kalenderjahre. Leere Werte gehören zum ersten Abschnitt.</translation>
  </message>
  <message>
   <source>1.013 if it is vented.</source>
   <translation>1,013, wenn er belüftet ist.</translation>
  </message>
  <message>
   <source>A MWh is about 100 litres. Without tax. Indicative.</source>
   <translation>Eine MWh sind etwa 100 Liter. Netto. Richtwert.</translation>
  </message>
  <message>
   <source>A MWh is about 200 kg of pellets. Without tax. Indicative.</source>
   <translation>Eine MWh sind etwa 200 kg Pellets. Netto. Richtwert.</translation>
  </message>
  <message>
   <source>A booster beyond this pump is stopped, and this pump is taken to make up for it: it lifts {value:.2f} bar, where {limit:.2f} would do with the booster.</source>
   <translation>Eine Druckerhöhung hinter dieser Pumpe steht, und es wird angenommen, dass diese Pumpe das ausgleicht: Sie fördert {value:.2f} bar, wo mit der Druckerhöhung {limit:.2f} genügten.</translation>
  </message>
  <message>
   <source>A booster that keeps its head or speed now does so in every state that is checked.</source>
   <translation>Eine Pumpstation, die ihre Förderhöhe oder Drehzahl hält, tut das jetzt in jedem geprüften Zustand.</translation>
  </message>
  <message>
   <source>A building buys its own station and pays that on top, as the bars show.</source>
   <translation>Ein Gebäude kauft seine Hausstation selbst und zahlt sie zusätzlich; die Balken enthalten das.</translation>
  </message>
  <message>
   <source>A building that is not connected no longer sets the first year of the cash flow.</source>
   <translation>Ein Gebäude, das nicht angeschlossen ist, bestimmt nicht mehr das erste Jahr des Zahlungsstroms.</translation>
  </message>
  <message>
   <source>A built-in catalogue. Its prices are indicative.</source>
   <translation>Ein mitgelieferter Katalog. Seine Preise sind Richtwerte.</translation>
  </message>
  <message>
   <source>A carrier's bore exceeds its outer diameter. Correct them.</source>
   <translation>Der Innendurchmesser eines Mediumrohrs übersteigt seinen Außendurchmesser. Korrigieren Sie beide.</translation>
  </message>
  <message>
   <source>A catalogue may set a lower limit for a size.</source>
   <translation>Ein Katalog kann für eine Nennweite eine niedrigere Grenze setzen.</translation>
  </message>
  <message>
   <source>A consumer farther from the pipes stays unconnected.</source>
   <translation>Ein weiter entfernter Abnehmer bleibt ohne Anschluss.</translation>
  </message>
  <message>
   <source>A consumer is to get {least:g} bar(a), but CONSUMER_MAX_BAR is only {most:g}. Raise that, or lower MIN_CONSUMER_BAR or the consumer's own least pressure.</source>
   <translation>Ein Abnehmer soll {least:g} bar(a) erhalten, aber CONSUMER_MAX_BAR ist nur {most:g}. Erhöhen Sie diesen Wert, oder senken Sie MIN_CONSUMER_BAR oder den eigenen Mindestdruck des Abnehmers.</translation>
  </message>
  <message>
   <source>A copy of a design, which Simulate takes in place of the pipes.</source>
   <translation>Die Kopie einer Auslegung, die Simulieren anstelle der Leitungen nimmt.</translation>
  </message>
  <message>
   <source>A dead end of {value:,.0f} m serves no load, but is under steam. It loses {kw:,.1f} kW and needs its own traps; both are counted.</source>
   <translation>Ein Blindstrang von {value:,.0f} m versorgt keine Last, steht aber unter Dampf. Er verliert {kw:,.1f} kW und braucht eigene Ableiter; beides ist eingerechnet.</translation>
  </message>
  <message>
   <source>A dead end of {value:.1f} m serves no load. It is not sized, priced or checked.</source>
   <translation>Ein Blindstrang von {value:.1f} m versorgt keine Last. Er wird weder ausgelegt noch bepreist oder geprüft.</translation>
  </message>
  <message>
   <source>A dialog or a model sends hot water's defaults even if nobody chose them, so this medium's own were taken: {changes}.</source>
   <translation>Ein Dialog oder Modell sendet die Vorgaben von Heizwasser auch dann, wenn niemand sie gewählt hat. Daher gelten die dieses Mediums: {changes}.</translation>
  </message>
  <message>
   <source>A factor on the price of laying. Empty is 1; 0, a negative number or the word closed closes the street.</source>
   <translation>Ein Faktor auf den Verlegepreis. Leer bedeutet 1; 0, eine negative Zahl oder das Wort gesperrt sperrt die Straße.</translation>
  </message>
  <message>
   <source>A failure of the plant's pressure regulator was not checked.</source>
   <translation>Ein Ausfall des Druckreglers an der Einspeisung wurde nicht geprüft.</translation>
  </message>
  <message>
   <source>A failure of the pressure control was checked</source>
   <translation>Ein Ausfall der Druckregelung wurde geprüft</translation>
  </message>
  <message>
   <source>A flat surcharge, or the equivalent lengths of the tees, bends, valves and loops.</source>
   <translation>Ein pauschaler Zuschlag oder die äquivalenten Längen der Abzweige, Bögen, Armaturen und Dehnungsbögen.</translation>
  </message>
  <message>
   <source>A gap costs trench</source>
   <translation>Eine Lücke kostet Trasse</translation>
  </message>
  <message>
   <source>A gap of {value:.2f} m cuts {length:.0f} m of line off from the plant.</source>
   <translation>Eine Lücke von {value:.2f} m trennt {length:.0f} m Linie vom {Plant}.</translation>
  </message>
  <message>
   <source>A gap of {value:.2f} m in the streets leaves buildings out of reach. Buildings: {count}.</source>
   <translation>Eine Lücke von {value:.2f} m in den Straßen macht Gebäude unerreichbar. Gebäude: {count}.</translation>
  </message>
  <message>
   <source>A household's price of district heat today</source>
   <translation>Heutiger Fernwärmepreis für Haushalte</translation>
  </message>
  <message>
   <source>A household's price of electricity</source>
   <translation>Strompreis für Haushalte</translation>
  </message>
  <message>
   <source>A household's price of gas</source>
   <translation>Gaspreis für Haushalte</translation>
  </message>
  <message>
   <source>A household's price of oil</source>
   <translation>Heizölpreis für Haushalte</translation>
  </message>
  <message>
   <source>A household's price of wood or coal</source>
   <translation>Holz- oder Kohlepreis für Haushalte</translation>
  </message>
  <message>
   <source>A kept scenario reads its field “{name}”, so the change needs a copy of that field. The layer's filter hides some of its values. Clear the filter first.</source>
   <translation>Ein gemerktes Szenario liest das Feld „{name}“, daher braucht die Änderung eine Kopie dieses Felds. Der Filter des Layers verbirgt einige seiner Werte. Entfernen Sie zuerst den Filter.</translation>
  </message>
  <message>
   <source>A known load of 0 makes buildings unheated whose use does not. Buildings: {value:.0f}.</source>
   <translation>Wegen einer bekannten Last von 0 gelten Gebäude entgegen ihrer Nutzung als unbeheizt. Gebäude: {value:.0f}.</translation>
  </message>
  <message>
   <source>A layer of this result is gone. Run it again first.</source>
   <translation>Ein Layer dieses Ergebnisses fehlt. Rechnen Sie es zuerst neu.</translation>
  </message>
  <message>
   <source>A layer of this run was removed, so the run was cancelled.</source>
   <translation>Ein Layer dieser Berechnung wurde entfernt; sie wurde deshalb abgebrochen.</translation>
  </message>
  <message>
   <source>A link to an existing pipe now avoids barriers, and costs what its street does.</source>
   <translation>Eine Anbindung an eine Bestandsleitung meidet jetzt Hindernisse und kostet so viel wie ihre Straße.</translation>
  </message>
  <message>
   <source>A marked plant feeds only what the others cannot, and steps in when a pipe fails.</source>
   <translation>Ein markiertes {Plant} speist nur ein, was die anderen nicht können, und springt ein, wenn ein Rohr ausfällt.</translation>
  </message>
  <message>
   <source>A measured state is no longer judged by an assumed summer.</source>
   <translation>Ein gemessener Zustand wird nicht mehr nach einem angenommenen Sommer beurteilt.</translation>
  </message>
  <message>
   <source>A name for the present settings</source>
   <translation>Ein Name für die aktuellen Einstellungen</translation>
  </message>
  <message>
   <source>A new estimate of loads now takes untold storeys and uses from the built form, which gives a town centre more heat.</source>
   <translation>Eine neue Lastschätzung leitet fehlende Geschosse und Nutzungen jetzt aus der Bebauung ab, wodurch eine Innenstadt mehr Wärme erhält.</translation>
  </message>
  <message>
   <source>A part begins above this building's top. The storeys between are not counted: {value:,.0f} m² within the walls.</source>
   <translation>Ein Bauteil beginnt oberhalb dieses Gebäudes. Die Geschosse dazwischen zählen nicht mit: {value:,.0f} m² Bruttofläche.</translation>
  </message>
  <message>
   <source>A pipe of {value:.1f} m was added to the nearest line.</source>
   <translation>Eine Leitung von {value:.1f} m zur nächsten Linie wurde ergänzt.</translation>
  </message>
  <message>
   <source>A pipe runs {value:.1f} m through this building, since nothing else reaches what lies behind.</source>
   <translation>Eine Leitung verläuft {value:.1f} m durch dieses Gebäude, weil das dahinterliegende anders nicht erreichbar ist.</translation>
  </message>
  <message>
   <source>A pipe with a DN keeps it; the empty ones are sized.</source>
   <translation>Eine Leitung mit DN behält sie; die leeren werden ausgelegt.</translation>
  </message>
  <message>
   <source>A planned route has no rings. Press Edit this route and draw one first.</source>
   <translation>Eine geplante Trasse hat keine Ringe. Drücken Sie Diese Trasse bearbeiten und zeichnen Sie zuerst einen.</translation>
  </message>
  <message>
   <source>A pump without a curve is taken to give its head at any flow. Check that yours does.</source>
   <translation>Für eine Pumpe ohne Kennlinie wird angenommen, dass sie ihre Förderhöhe bei jedem Durchfluss liefert. Prüfen Sie, ob Ihre das tut.</translation>
  </message>
  <message>
   <source>A pump's curve needs both its rated flow in rated_m3h and its rated head in rated_bar. Enter both, or empty these fields and shut_bar.</source>
   <translation>Eine Pumpenkennlinie braucht den Nennförderstrom in rated_m3h und die Nennförderhöhe in rated_bar. Geben Sie beide ein, oder leeren Sie diese Felder und shut_bar.</translation>
  </message>
  <message>
   <source>A ring is now opened at a new pipe rather than at one of fixed size.</source>
   <translation>Ein Ring wird jetzt eher an einer neuen Leitung aufgetrennt als an einer mit fester Nennweite.</translation>
  </message>
  <message>
   <source>A route now keeps the rings of existing pipes closed for every medium.</source>
   <translation>Eine Trasse hält Ringe aus vorhandenen Rohren jetzt bei jedem Medium geschlossen.</translation>
  </message>
  <message>
   <source>A route now taps existing mains beside the centre line, and not only at their ends.</source>
   <translation>Eine Trasse schließt jetzt auch unterwegs an Bestandsleitungen neben der Straßenachse an, nicht nur an deren Enden.</translation>
  </message>
  <message>
   <source>A season of {days:.0f} days with a base load of {base:g} % has {low:.0f} to {high:.0f} full-load hours, not {hours:g}. Correct FULL_LOAD_HOURS, COOLING_DAYS or MIN_LOAD_PCT.</source>
   <translation>Eine Saison von {days:.0f} Tagen mit {base:g} % Grundlast hat {low:.0f} bis {high:.0f} Vollbenutzungsstunden, nicht {hours:g}. Korrigieren Sie FULL_LOAD_HOURS, COOLING_DAYS oder MIN_LOAD_PCT.</translation>
  </message>
  <message>
   <source>A simulation needs the pipes' sizes. Choose their field as DN_FIELD.</source>
   <translation>Eine Simulation braucht die Nennweiten der Leitungen. Wählen Sie deren Feld als DN_FIELD.</translation>
  </message>
  <message>
   <source>A size such as “50 PE 100” or “CALPEX 63/126” is now read by its material.</source>
   <translation>Eine Größe wie „50 PE 100“ oder „CALPEX 63/126“ wird jetzt nach ihrem Werkstoff gelesen.</translation>
  </message>
  <message>
   <source>A size such as “PE 160” is now that pipe, and no longer the next wider one.</source>
   <translation>Eine Angabe wie „PE 160“ ist jetzt dieses Rohr und nicht mehr das nächstgrößere.</translation>
  </message>
  <message>
   <source>A station is now placed only if it saves 2 % of the cost, and designs that need no protection are preferred.</source>
   <translation>Eine Station wird jetzt nur gesetzt, wenn sie 2 % der Kosten spart, und Auslegungen, die keine Absicherung brauchen, haben Vorrang.</translation>
  </message>
  <message>
   <source>A street with a list of classes is now closed or priced by the worst of them.</source>
   <translation>Eine Straße mit einer Liste von Klassen wird jetzt nach der ungünstigsten gesperrt oder bepreist.</translation>
  </message>
  <message>
   <source>A sum of 0 counts as unknown, so its buildings keep their {value:,.0f} MWh/a.</source>
   <translation>Eine Summe von 0 gilt als unbekannt, daher behalten ihre Gebäude ihre {value:,.0f} MWh/a.</translation>
  </message>
  <message>
   <source>A supply of {offered:g} °C is too low for radiators designed for {supply:g}/{back:g} °C: they cannot give the peak load and cool the water to {wanted:g} °C. Raise SUPPLY_TEMP_C or RETURN_TEMP_C.</source>
   <translation>Ein Vorlauf von {offered:g} °C ist zu niedrig für Heizkörper, die auf {supply:g}/{back:g} °C ausgelegt sind: Sie können nicht die Spitzenlast abgeben und das Wasser auf {wanted:g} °C abkühlen. Erhöhen Sie SUPPLY_TEMP_C oder RETURN_TEMP_C.</translation>
  </message>
  <message>
   <source>A surface model needs the ground beneath it. Choose an elevation model too.</source>
   <translation>Ein Oberflächenmodell braucht das Gelände darunter. Wählen Sie auch ein Geländemodell.</translation>
  </message>
  <message>
   <source>A tunnel or a bridge that a route uses only in part now keeps its gradient.</source>
   <translation>Tunnel und Brücken, die eine Trasse nur teilweise nutzt, behalten jetzt ihr Gefälle.</translation>
  </message>
  <message>
   <source>A value that was typed over an estimate now changes the building's other loads too.</source>
   <translation>Ein Wert, der anstelle einer Schätzung eingegeben wurde, ändert jetzt auch die übrigen Lasten des Gebäudes.</translation>
  </message>
  <message>
   <source>A year of hours, in a column named temperature or load.</source>
   <translation>Die Stunden eines Jahres in einer Spalte namens Temperatur oder Last.</translation>
  </message>
  <message>
   <source>ARGE 2011 and IWU 2015</source>
   <translation>ARGE 2011 und IWU 2015</translation>
  </message>
  <message>
   <source>About 40 for steel, and 30 for plastic.</source>
   <translation>Etwa 40 für Stahl und 30 für Kunststoff.</translation>
  </message>
  <message>
   <source>Above ground. When empty, building:levels or anzahlgs.</source>
   <translation>Oberirdisch. Wenn leer, building:levels oder anzahlgs.</translation>
  </message>
  <message>
   <source>Above the air at each consumer's altitude. It replaces the absolute pressure.</source>
   <translation>Über dem Luftdruck in der Höhe jedes Abnehmers. Er ersetzt den absoluten Druck.</translation>
  </message>
  <message>
   <source>Above the air at each consumer's altitude. When empty, 0.1 bar below the plant's.</source>
   <translation>Über dem Luftdruck in der Höhe des Abnehmers. Wenn leer, 0,1 bar unter dem Druck der Einspeisung.</translation>
  </message>
  <message>
   <source>Above the air at the plant's altitude. It replaces the absolute pressure.</source>
   <translation>Über dem Luftdruck in der Höhe, auf der das {Plant} liegt. Er ersetzt den absoluten Druck.</translation>
  </message>
  <message>
   <source>Above the air at the plant's altitude. It replaces the absolute pressure. Low-pressure gas has about 0.05, and compressed air about 7.</source>
   <translation>Über dem Luftdruck in der Höhe der Einspeisung. Er ersetzt den Absolutdruck. Niederdruckgas hat etwa 0,05, Druckluft etwa 7.</translation>
  </message>
  <message>
   <source>Above the local air [mbar]</source>
   <translation>Örtlicher Überdruck [mbar]</translation>
  </message>
  <message>
   <source>Add a DEM or Z values to the lines, or widen the area.</source>
   <translation>Ergänzen Sie ein Geländemodell oder Z-Werte der Linien oder erweitern Sie das Gebiet.</translation>
  </message>
  <message>
   <source>Add a DEM, Z values or elevation fields.</source>
   <translation>Ergänzen Sie ein Geländemodell, Z-Werte oder Höhenfelder.</translation>
  </message>
  <message>
   <source>Add a bypass that keeps the branch warm, or insulate better.</source>
   <translation>Ergänzen Sie einen Bypass, der den Strang warm hält, oder dämmen Sie besser.</translation>
  </message>
  <message>
   <source>Add an invented hillside town</source>
   <translation>Einen erfundenen Ort am Hang hinzufügen</translation>
  </message>
  <message>
   <source>Add capacity, connect fewer consumers, or join it to a plant that has some to spare by a pipe marked as a wanted ring.</source>
   <translation>Erhöhen Sie die Leistung, schließen Sie weniger Abnehmer an, oder verbinden Sie es durch eine als gewünschter Ring markierte Leitung mit einem {Plant}, das Reserve hat.</translation>
  </message>
  <message>
   <source>Add its consumers, or delete it.</source>
   <translation>Ergänzen Sie seine Abnehmer oder löschen Sie ihn.</translation>
  </message>
  <message>
   <source>Add its consumers, or mark it as shut where it begins.</source>
   <translation>Ergänzen Sie seine Abnehmer, oder markieren Sie ihn an seinem Anfang als abgesperrt.</translation>
  </message>
  <message>
   <source>Add survey points with groundwater, and drainage or soil.</source>
   <translation>Ergänzen Sie Aufschlüsse mit Grundwasser sowie Entwässerung oder Bodenart.</translation>
  </message>
  <message>
   <source>Add them to the table.</source>
   <translation>Ergänzen Sie sie in der Tabelle.</translation>
  </message>
  <message>
   <source>Added friction of fouled, rough pipe.</source>
   <translation>Zusätzliche Reibung verkrusteter, rauer Rohre.</translation>
  </message>
  <message>
   <source>Address field</source>
   <translation>Adressfeld</translation>
  </message>
  <message>
   <source>Adds the peaks of hot water to the loads.</source>
   <translation>Schlägt die Spitzen des Warmwassers auf die Lasten auf.</translation>
  </message>
  <message>
   <source>Advice</source>
   <translation>Hinweise</translation>
  </message>
  <message>
   <source>Advise on pitch, cover and low velocity</source>
   <translation>Auf Gefälle, Überdeckung und geringe Geschwindigkeit hinweisen</translation>
  </message>
  <message>
   <source>Against the chosen one</source>
   <translation>Gegenüber der gewählten</translation>
  </message>
  <message>
   <source>Agree an easement with its owner, or draw an access line into the streets layer.</source>
   <translation>Vereinbaren Sie ein Leitungsrecht mit dem Eigentümer oder zeichnen Sie eine Zuwegung in den Straßenlayer.</translation>
  </message>
  <message>
   <source>Agree the crossing with its owner, or move the trench.</source>
   <translation>Stimmen Sie die Kreuzung mit dem Eigentümer ab oder verlegen Sie die Trasse.</translation>
  </message>
  <message>
   <source>Air ingress</source>
   <translation>Lufteintritt</translation>
  </message>
  <message>
   <source>All</source>
   <translation>Alle</translation>
  </message>
  <message>
   <source>All Z values of the lines are {value:g} m, so the ground is taken as flat.</source>
   <translation>Alle Z-Werte der Linien betragen {value:g} m; das Gelände gilt daher als eben.</translation>
  </message>
  <message>
   <source>All limits are met</source>
   <translation>Alle Grenzwerte eingehalten</translation>
  </message>
  <message>
   <source>All limits are met, and every consumer in the area is connected.</source>
   <translation>Alle Grenzwerte sind eingehalten, und jeder Abnehmer im Gebiet ist angeschlossen.</translation>
  </message>
  <message>
   <source>All limits are met, and every consumer is connected.</source>
   <translation>Alle Grenzwerte sind eingehalten, und jeder Abnehmer ist angeschlossen.</translation>
  </message>
  <message>
   <source>All limits are met, and every consumer that counts is connected.</source>
   <translation>Alle Grenzwerte sind eingehalten, und jeder Abnehmer, der zählt, ist angeschlossen.</translation>
  </message>
  <message>
   <source>All limits are met.</source>
   <translation>Alle Grenzwerte sind eingehalten.</translation>
  </message>
  <message>
   <source>All that can be reached, or those that give the greatest net present value.</source>
   <translation>Alle erreichbaren, oder die mit dem größten Kapitalwert.</translation>
  </message>
  <message>
   <source>Allow a higher pump head or larger pipes.</source>
   <translation>Erlauben Sie eine größere Förderhöhe oder größere Rohre.</translation>
  </message>
  <message>
   <source>Allow a higher pump head, release fixed sizes, or widen the temperature difference.</source>
   <translation>Erlauben Sie eine größere Förderhöhe, geben Sie feste Nennweiten frei oder vergrößern Sie die Spreizung.</translation>
  </message>
  <message>
   <source>Allow a little more pressure, or release fixed sizes.</source>
   <translation>Erlauben Sie etwas mehr Druck oder geben Sie feste Nennweiten frei.</translation>
  </message>
  <message>
   <source>Alternative</source>
   <translation>Alternative</translation>
  </message>
  <message>
   <source>Alternatives</source>
   <translation>Alternativen</translation>
  </message>
  <message>
   <source>Amounts in {currency}</source>
   <translation>Beträge in {currency}</translation>
  </message>
  <message>
   <source>Amounts in {currency}. The last year includes the value that is left.</source>
   <translation>Beträge in {currency}. Das letzte Jahr enthält den Restwert.</translation>
  </message>
  <message>
   <source>An air heat pump of 10 kW, installed, without tax. One of 20 kW costs 1.6 times as much.</source>
   <translation>Eine Luft-Wärmepumpe mit 10 kW, eingebaut, netto. Eine mit 20 kW kostet das 1,6-Fache.</translation>
  </message>
  <message>
   <source>An area needs three corners. Click on more.</source>
   <translation>Ein Gebiet braucht drei Ecken. Klicken Sie weitere an.</translation>
  </message>
  <message>
   <source>An entered value that equals hot water's default now counts for every medium.</source>
   <translation>Ein eingegebener Wert, der der Vorgabe von Heizwasser gleicht, gilt jetzt für jedes Medium.</translation>
  </message>
  <message>
   <source>An open tower's basin fixes the pressure. Empty HOLDING_PRESSURE_BAR and set PRESSURE_HOLDING to return, or empty TOWER_LIFT_M for a closed circuit.</source>
   <translation>Das Becken eines offenen Kühlturms legt den Druck fest. Leeren Sie HOLDING_PRESSURE_BAR und setzen Sie PRESSURE_HOLDING auf return, oder leeren Sie TOWER_LIFT_M für einen geschlossenen Kreis.</translation>
  </message>
  <message>
   <source>Anchor</source>
   <translation>Festpunkt</translation>
  </message>
  <message>
   <source>And {count} more in the problems layer.</source>
   <translation>Und {count} weitere im Layer der Befunde.</translation>
  </message>
  <message>
   <source>Annual cooling divided by peak load. When empty, 1200, or those of a sine or hourly load curve.</source>
   <translation>Jahreskälte geteilt durch Spitzenlast. Wenn leer, 1200 oder die einer Sinus- oder Stundenlastkurve.</translation>
  </message>
  <message>
   <source>Annual cooling field</source>
   <translation>Feld der Jahreskälte</translation>
  </message>
  <message>
   <source>Annual cooling out of reach</source>
   <translation>Jahreskälte außer Reichweite</translation>
  </message>
  <message>
   <source>Annual cooling sold</source>
   <translation>Kälteabsatz im Jahr</translation>
  </message>
  <message>
   <source>Annual heat</source>
   <translation>Jahreswärme</translation>
  </message>
  <message>
   <source>Annual heat divided by peak load. When empty, 2000, though the heat of peak loads then follows the load curve. Hours that you enter, even 2000, make that heat a given one: diversity must leave a peak that can deliver it, so the plant may be larger.</source>
   <translation>Jahreswärme geteilt durch Spitzenlast. Wenn leer, 2000; die Wärme zu Spitzenlasten folgt dann aber der Lastkurve. Mit eingegebenen Stunden, auch 2000, gilt diese Wärme als vorgegeben: Die Gleichzeitigkeit muss eine Spitze lassen, die sie liefern kann. Das {Plant} kann daher größer werden.</translation>
  </message>
  <message>
   <source>Annual heat field</source>
   <translation>Feld der Jahreswärme</translation>
  </message>
  <message>
   <source>Annual heat from the condensers</source>
   <translation>Jahreswärme der Verflüssiger</translation>
  </message>
  <message>
   <source>Annual heat gain</source>
   <translation>Wärmeeintrag im Jahr</translation>
  </message>
  <message>
   <source>Annual heat loss</source>
   <translation>Jährlicher Wärmeverlust</translation>
  </message>
  <message>
   <source>Annual heat out of reach</source>
   <translation>Nicht erreichbare Jahreswärme</translation>
  </message>
  <message>
   <source>Annual heat rejected</source>
   <translation>Rückgekühlte Wärme im Jahr</translation>
  </message>
  <message>
   <source>Annual heat sold</source>
   <translation>Jährlicher Wärmeabsatz</translation>
  </message>
  <message>
   <source>Annual heat, high end</source>
   <translation>Jahreswärme, oberer Wert</translation>
  </message>
  <message>
   <source>Annual heat, low end</source>
   <translation>Jahreswärme, unterer Wert</translation>
  </message>
  <message>
   <source>Annual production</source>
   <translation>Jährliche Erzeugung</translation>
  </message>
  <message>
   <source>Annual use divided by peak load. When empty, 2000.</source>
   <translation>Jahresverbrauch geteilt durch Spitzenlast. Wenn leer, 2000.</translation>
  </message>
  <message>
   <source>Another station stands at the same place. Delete one, or move it.</source>
   <translation>An derselben Stelle steht eine andere Station. Löschen oder verschieben Sie eine.</translation>
  </message>
  <message>
   <source>Anywhere in the network.</source>
   <translation>An jeder Stelle des Netzes.</translation>
  </message>
  <message>
   <source>Apart from any change to the input, these corrections can bear on it:</source>
   <translation>Neben etwaigen Änderungen der Eingabe können sich diese Korrekturen auswirken:</translation>
  </message>
  <message>
   <source>Area</source>
   <translation>Gebiet</translation>
  </message>
  <message>
   <source>Area served</source>
   <translation>Versorgungsgebiet</translation>
  </message>
  <message>
   <source>Area {number}</source>
   <translation>Gebiet {number}</translation>
  </message>
  <message>
   <source>As a multiple of its consumer's steam.</source>
   <translation>Als Vielfaches des Dampfstroms ihres Abnehmers.</translation>
  </message>
  <message>
   <source>As at the plant's level. When empty, 0.1 bar below the plant's.</source>
   <translation>Wie auf der Höhe des {Plant}s. Wenn leer, 0,1 bar unter dessen Druck.</translation>
  </message>
  <message>
   <source>As at the plant's level; it follows the air's pressure with the height. When empty, 21 mbar above the air in a network of up to 100 mbar, and otherwise half the plant's gauge pressure.</source>
   <translation>Wie auf der Höhe des {Plant}s; er folgt mit der Höhe dem Luftdruck. Wenn leer, 21 mbar über der Luft in einem Netz bis 100 mbar, sonst der halbe Überdruck des {Plant}s.</translation>
  </message>
  <message>
   <source>As no network was found that pays, the buildings and streets were chosen for the least tariff.</source>
   <translation>Da kein Netz gefunden wurde, das sich rechnet, wurden Gebäude und Straßen für den niedrigsten Wärmepreis gewählt.</translation>
  </message>
  <message>
   <source>As the rules say</source>
   <translation>Nach den Regeln</translation>
  </message>
  <message>
   <source>Assumed</source>
   <translation>Angenommen</translation>
  </message>
  <message>
   <source>Assumptions</source>
   <translation>Annahmen</translation>
  </message>
  <message>
   <source>At 1 EUR = {value:g} {currency}, these prices of your own are many times the built-in ones: {keys}.</source>
   <translation>Bei 1 EUR = {value:g} {currency} betragen diese eigenen Preise ein Vielfaches der voreingestellten: {keys}.</translation>
  </message>
  <message>
   <source>At 15 °C and 101.325 kPa. Loads in kW are fuel, on the same basis.</source>
   <translation>Bei 15 °C und 101,325 kPa. Lasten in kW sind Brennstoff, auf derselben Grundlage.</translation>
  </message>
  <message>
   <source>At a height of {z:.1f} m the water stands above the tower's sprays. When the pump stops, it draws air and drains into the basin. Pipes affected: {count}.</source>
   <translation>Auf {z:.1f} m Höhe steht das Wasser über den Düsen des Kühlturms. Steht die Pumpe, zieht es Luft und läuft ins Becken ab. Betroffene Leitungen: {count}.</translation>
  </message>
  <message>
   <source>At a tariff of {tariff} it does not pay.</source>
   <translation>Bei einem Tarif von {tariff} rechnet sich das Netz nicht.</translation>
  </message>
  <message>
   <source>At a tariff of {tariff} it makes a loss as assumed, but may pay at best.</source>
   <translation>Bei einem Tarif von {tariff} macht das Netz Verlust; nur im günstigen Fall rechnet es sich.</translation>
  </message>
  <message>
   <source>At a tariff of {tariff} it may pay, but a loss is within the range.</source>
   <translation>Bei einem Tarif von {tariff} kann sich das Netz rechnen, doch ein Verlust ist möglich.</translation>
  </message>
  <message>
   <source>At a tariff of {tariff} it would pay.</source>
   <translation>Bei einem Tarif von {tariff} würde sich das Netz rechnen.</translation>
  </message>
  <message>
   <source>At any other load the pressures lie between these. The plant is taken to hold its pressure: a failure of its regulator, start-up and surges are not checked.</source>
   <translation>Bei jeder anderen Last liegen die Drücke dazwischen. Der Druck an der Einspeisung gilt als gehalten: Ein Ausfall des Reglers, das Anfahren und Druckstöße werden nicht geprüft.</translation>
  </message>
  <message>
   <source>At cost price, the network comes to {span}.</source>
   <translation>Kostendeckend kommt das Netz auf {span}.</translation>
  </message>
  <message>
   <source>At design flow</source>
   <translation>Bei Auslegungslast</translation>
  </message>
  <message>
   <source>At each pipe's outlet, where it is highest.</source>
   <translation>Am Austritt jeder Leitung, wo sie am höchsten ist.</translation>
  </message>
  <message>
   <source>At each pipe's outlet. When empty, 51 above 2.73 bar(a), 30 up to there, and 91 if the plant is under vacuum.</source>
   <translation>Am Austritt jeder Leitung. Wenn leer, 51 über 2,73 bar(a), bis dahin 30, und 91 bei Unterdruck im {Plant}.</translation>
  </message>
  <message>
   <source>At full speed a pump follows its curve. Without one it is taken to keep its head, though a real one lifts more as its flow falls. Surges are not modelled.</source>
   <translation>Bei voller Drehzahl folgt eine Pumpe ihrer Kennlinie. Ohne Kennlinie behält sie ihre Förderhöhe, obwohl eine wirkliche Pumpe bei sinkendem Durchfluss mehr Druck aufbaut. Druckstöße werden nicht berechnet.</translation>
  </message>
  <message>
   <source>At standstill the plant must hold between {value:.2f} and {limit:.2f} bar(a).</source>
   <translation>Im Stillstand muss das {Plant} zwischen {value:.2f} und {limit:.2f} bar(a) halten.</translation>
  </message>
  <message>
   <source>At the lowest load the supply arrives at {value:.1f} °C; {limit:.1f} is allowed.</source>
   <translation>Bei der kleinsten Last kommt der Vorlauf mit {value:.1f} °C an; zulässig sind {limit:.1f}.</translation>
  </message>
  <message>
   <source>At the lowest load the supply arrives at {value:.1f} °C; {limit:.1f} is needed.</source>
   <translation>Bei geringster Last kommt der Vorlauf mit {value:.1f} °C an; nötig sind {limit:.1f}.</translation>
  </message>
  <message>
   <source>At the lowest load the supply arrives here at {value:.1f} °C, no colder than the design return. Consumers affected on this branch: {count}.</source>
   <translation>Bei der kleinsten Last kommt der Vorlauf hier mit {value:.1f} °C an, nicht kälter als der Auslegungsrücklauf. Betroffene Abnehmer an diesem Strang: {count}.</translation>
  </message>
  <message>
   <source>At the lowest load the supply arrives here at {value:.1f} °C; hot water needs about {limit:.0f}. Consumers affected on this branch: {count}.</source>
   <translation>Bei kleinster Last kommt der Vorlauf hier mit {value:.1f} °C an; Warmwasser braucht etwa {limit:.0f}. Betroffene Abnehmer an diesem Strang: {count}.</translation>
  </message>
  <message>
   <source>At the pipes' depth, in the cooling season.</source>
   <translation>In Verlegetiefe, während der Kühlsaison.</translation>
  </message>
  <message>
   <source>At the plant, at peak load.</source>
   <translation>Am {Plant}, bei Spitzenlast.</translation>
  </message>
  <message>
   <source>At the pump inlet</source>
   <translation>Am Pumpeneintritt</translation>
  </message>
  <message>
   <source>At the tariff, it beats a heat pump in {own:.0f} % of the buildings, and today's heating in {today:.0f} %.</source>
   <translation>Zum Tarif ist es in {own:.0f} % der Gebäude günstiger als eine Wärmepumpe und in {today:.0f} % günstiger als die heutige Heizung.</translation>
  </message>
  <message>
   <source>At {bar:.3g} bar(a) and without further stations, the life-cycle cost would be {value:,.0f}, against {limit:,.0f}. That counts no higher prices for pipes, valves and house stations.</source>
   <translation>Mit {bar:.3g} bar(a) und ohne weitere Stationen lägen die Lebenszykluskosten bei {value:,.0f} statt {limit:,.0f}. Höhere Preise für Rohre, Armaturen und Hausstationen sind darin nicht enthalten.</translation>
  </message>
  <message>
   <source>At {distance:.0f} m, elevation {z:.1f} m: steam {steam:.2f}, condensate {back:.2f} {unit}</source>
   <translation>Bei {distance:.0f} m, Höhe {z:.1f} m: Dampf {steam:.2f}, Kondensat {back:.2f} {unit}</translation>
  </message>
  <message>
   <source>At {distance:.0f} m, elevation {z:.1f} m: supply {supply:.2f}, return {back:.2f} bar(a)</source>
   <translation>Bei {distance:.0f} m, Höhe {z:.1f} m: Vorlauf {supply:.2f}, Rücklauf {back:.2f} bar(a)</translation>
  </message>
  <message>
   <source>At {distance:.0f} m, elevation {z:.1f} m: {pressure}</source>
   <translation>Bei {distance:.0f} m, Höhe {z:.1f} m: {pressure}</translation>
  </message>
  <message>
   <source>At {load:.0f} % of the peak no flow brings this consumer its heat. Check the plants' supply temperatures and its return temperature.</source>
   <translation>Bei {load:.0f} % der Spitzenlast bringt kein Durchfluss diesem Abnehmer seine Wärme. Prüfen Sie die Vorlauftemperaturen der {Plant}e und seine Rücklauftemperatur.</translation>
  </message>
  <message>
   <source>At {load:.0f} % of the peak the flows do not settle, least of all in this pipe. Check the sizes and elevations of its ring, or mark a pipe of the ring as shut.</source>
   <translation>Bei {load:.0f} % der Spitzenlast kommen die Durchflüsse nicht zur Ruhe, am wenigsten in dieser Leitung. Prüfen Sie Nennweiten und Höhen ihres Rings, oder markieren Sie eine Leitung des Rings als abgesperrt.</translation>
  </message>
  <message>
   <source>At {load:g} % of the heat that is given for each consumer.</source>
   <translation>Bei {load:g} % der für jeden Abnehmer angegebenen Wärme.</translation>
  </message>
  <message>
   <source>At {load:g} % of the peak load.</source>
   <translation>Bei {load:g} % der Spitzenlast.</translation>
  </message>
  <message>
   <source>Author</source>
   <translation>Verfasst von</translation>
  </message>
  <message>
   <source>Automatic</source>
   <translation>Automatisch</translation>
  </message>
  <message>
   <source>Back to the built-in value: {value}</source>
   <translation>Zurück zum hinterlegten Wert: {value}</translation>
  </message>
  <message>
   <source>Back to the default: {value}</source>
   <translation>Zurück zur Vorgabe: {value}</translation>
  </message>
  <message>
   <source>Back-pressure valve needed</source>
   <translation>Druckhalteventil nötig</translation>
  </message>
  <message>
   <source>Balance</source>
   <translation>Saldo</translation>
  </message>
  <message>
   <source>Bare PE pair</source>
   <translation>Ungedämmtes PE-Rohrpaar</translation>
  </message>
  <message>
   <source>Bare steel pair</source>
   <translation>Ungedämmtes Stahlrohrpaar</translation>
  </message>
  <message>
   <source>Base load</source>
   <translation>Grundlast</translation>
  </message>
  <message>
   <source>Basic</source>
   <translation>Einfach</translation>
  </message>
  <message>
   <source>Basic values given</source>
   <translation>Einfache Werte vorgegeben</translation>
  </message>
  <message>
   <source>Behind the meter, above the air at each consumer's altitude. When empty, 0.021 in a network of up to 0.1 bar, and otherwise half the plant's.</source>
   <translation>Hinter dem Zähler, über dem Luftdruck in der Höhe des Abnehmers. Wenn leer, 0,021 in einem Netz bis 0,1 bar, sonst die Hälfte des Überdrucks der Einspeisung.</translation>
  </message>
  <message>
   <source>Below the trench bottom.</source>
   <translation>Unter der Grabensohle.</translation>
  </message>
  <message>
   <source>Bend</source>
   <translation>Bogen</translation>
  </message>
  <message>
   <source>Bent and shared</source>
   <translation>Abgewinkelt und gemeinsam</translation>
  </message>
  <message>
   <source>Beyond the plant's capacity</source>
   <translation>Über der Leistung des {Plant}s</translation>
  </message>
  <message>
   <source>Bill of quantities</source>
   <translation>Mengenermittlung</translation>
  </message>
  <message>
   <source>Blocks or streets with their measured annual heat. The estimates of their buildings are scaled to it.</source>
   <translation>Baublöcke oder Straßen mit ihrer gemessenen Jahreswärme. Die Schätzungen ihrer Gebäude werden darauf skaliert.</translation>
  </message>
  <message>
   <source>Boiler assumed</source>
   <translation>Kessel angenommen</translation>
  </message>
  <message>
   <source>Boiling</source>
   <translation>Sieden</translation>
  </message>
  <message>
   <source>Boiling limit</source>
   <translation>Siedegrenze</translation>
  </message>
  <message>
   <source>Booster</source>
   <translation>Pumpstation</translation>
  </message>
  <message>
   <source>Booster stations</source>
   <translation>Pumpstationen</translation>
  </message>
  <message>
   <source>Boosters placed</source>
   <translation>Gesetzte Pumpstationen</translation>
  </message>
  <message>
   <source>Bore</source>
   <translation>Innendurchmesser</translation>
  </message>
  <message>
   <source>Bore of the condensate line</source>
   <translation>Innendurchmesser der Kondensatleitung</translation>
  </message>
  <message>
   <source>Borings</source>
   <translation>Bohrungen</translation>
  </message>
  <message>
   <source>Borings or areas with groundwater, soil and resistivity.</source>
   <translation>Bohrungen oder Flächen mit Grundwasser, Bodenart und Bodenwiderstand.</translation>
  </message>
  <message>
   <source>Both fields of the estimate</source>
   <translation>Beide Felder der Schätzung</translation>
  </message>
  <message>
   <source>Branch length that needs a valve</source>
   <translation>Stranglänge, ab der abgesperrt wird</translation>
  </message>
  <message>
   <source>Branch size that needs a manhole</source>
   <translation>Abzweignennweite, ab der ein Schacht nötig ist</translation>
  </message>
  <message>
   <source>Branches that sell less heat per metre are left out. With 0 all are connected.</source>
   <translation>Stränge mit weniger Wärmeabsatz je Meter entfallen. Bei 0 werden alle angeschlossen.</translation>
  </message>
  <message>
   <source>Bridge field</source>
   <translation>Feld für Brücken</translation>
  </message>
  <message>
   <source>Build phase field</source>
   <translation>Feld des Bauabschnitts</translation>
  </message>
  <message>
   <source>Building</source>
   <translation>Gebäude</translation>
  </message>
  <message>
   <source>Building height field</source>
   <translation>Feld der Gebäudehöhe</translation>
  </message>
  <message>
   <source>Buildings</source>
   <translation>Gebäude</translation>
  </message>
  <message>
   <source>Buildings below or above the ground no longer block pipes or join other buildings.</source>
   <translation>Unterirdische und aufgeständerte Gebäude versperren keine Leitungen mehr und verbinden keine anderen Gebäude.</translation>
  </message>
  <message>
   <source>Buildings left out by the route</source>
   <translation>Von der Trasse ausgelassene Gebäude</translation>
  </message>
  <message>
   <source>Buildings or obstacles block every straight way to a street within {limit:g} m.</source>
   <translation>Gebäude oder Hindernisse versperren jeden geraden Weg zu einer Straße im Umkreis von {limit:g} m.</translation>
  </message>
  <message>
   <source>Buildings outside a supply area or below a least heat density, if you gave one, were not considered.</source>
   <translation>Gebäude außerhalb eines Versorgungsgebiets oder unter einer Mindestwärmeliniendichte wurden nicht betrachtet, sofern Sie diese vorgegeben haben.</translation>
  </message>
  <message>
   <source>Buildings outside the area</source>
   <translation>Gebäude außerhalb des Gebiets</translation>
  </message>
  <message>
   <source>Buildings outside the area that pipes of a given size could supply: {value:,.0f}. They draw nothing here. If they are connected, the real flows and pressure drops are greater.</source>
   <translation>Gebäude außerhalb des Gebiets, die Leitungen mit vorgegebener Nennweite versorgen könnten: {value:,.0f}. Sie nehmen hier nichts ab. Sind sie angeschlossen, so sind die wirklichen Durchflüsse und Druckverluste größer.</translation>
  </message>
  <message>
   <source>Buildings outside the area: {value:,.0f} of {limit:,.0f}, including {count:,.0f} without geometry. They are in no result and no figure.</source>
   <translation>Gebäude außerhalb des Gebiets: {value:,.0f} von {limit:,.0f}, darunter {count:,.0f} ohne Geometrie. Sie gehen in kein Ergebnis und keine Kennzahl ein.</translation>
  </message>
  <message>
   <source>Buildings outside the area: {value:,.0f} of {limit:,.0f}. They are in no result and no figure.</source>
   <translation>Gebäude außerhalb des Gebiets: {value:,.0f} von {limit:,.0f}. Sie gehen in kein Ergebnis und keine Kennzahl ein.</translation>
  </message>
  <message>
   <source>Buildings that an earlier route left out were not judged by today's settings.</source>
   <translation>Gebäude, die eine frühere Trasse ausließ, wurden nicht nach den heutigen Einstellungen beurteilt.</translation>
  </message>
  <message>
   <source>Buildings that are far from the streets are now served from the plant's pipe.</source>
   <translation>Gebäude fern der Straßen werden jetzt aus der Leitung vom {Plant} versorgt.</translation>
  </message>
  <message>
   <source>Buildings with loads</source>
   <translation>Gebäude mit Lasten</translation>
  </message>
  <message>
   <source>Buildings with loads {number}</source>
   <translation>Gebäude mit Lasten {number}</translation>
  </message>
  <message>
   <source>Buildings without a load</source>
   <translation>Gebäude ohne Last</translation>
  </message>
  <message>
   <source>Built in year</source>
   <translation>Gebaut im Jahr</translation>
  </message>
  <message>
   <source>Built in: {newer} for Germany 2026, and {basic} with the basic assumptions.</source>
   <translation>Hinterlegt: {newer} für Deutschland 2026 und {basic} bei den einfachen Annahmen.</translation>
  </message>
  <message>
   <source>Built in: {value}.</source>
   <translation>Hinterlegt: {value}.</translation>
  </message>
  <message>
   <source>Built-in prices in euros no longer pass for another currency without a warning.</source>
   <translation>Hinterlegte Europreise gelten nicht mehr ohne Warnung als Beträge einer anderen Währung.</translation>
  </message>
  <message>
   <source>Built-in table of demands</source>
   <translation>Eingebaute Bedarfstabelle</translation>
  </message>
  <message>
   <source>Business case</source>
   <translation>Wirtschaftlichkeit</translation>
  </message>
  <message>
   <source>By a pump at each consumer, by the steam's pressure from the traps, or not at all.</source>
   <translation>Mit einer Pumpe je Abnehmer, durch den Dampfdruck aus den Ableitern oder gar nicht.</translation>
  </message>
  <message>
   <source>By field {field}, this is built {years} years after the first phase, when the service life is over. Use either phase numbers or calendar years throughout, or raise LIFE_YEARS.</source>
   <translation>Laut Feld {field} wird dies {years} Jahre nach dem ersten Abschnitt gebaut, wenn die Nutzungsdauer vorbei ist. Verwenden Sie durchgehend Abschnittsnummern oder Kalenderjahre, oder erhöhen Sie LIFE_YEARS.</translation>
  </message>
  <message>
   <source>By its field product this pipe is {product} from {own}. In the chosen catalogue, {chosen}, its size is another pipe.</source>
   <translation>Laut seinem Feld product ist dieses Rohr {product} aus {own}. Im gewählten Katalog {chosen} bezeichnet seine Größe ein anderes Rohr.</translation>
  </message>
  <message>
   <source>By temperature</source>
   <translation>Nach Temperatur</translation>
  </message>
  <message>
   <source>By the estimate that guided the search, no network along these streets can be worth more than {bound}, which is {gap} of the investment above this one. That ceiling takes the mains to be cheaper than they are, so the distance is no measure of what another network would earn.</source>
   <translation>Nach der Schätzung, die die Suche geleitet hat, kann kein Netz entlang dieser Straßen mehr wert sein als {bound}; das liegt um {gap} der Investition über diesem Netz. Diese Obergrenze setzt die Hauptleitungen billiger an, als sie sind. Der Abstand ist daher kein Maß dafür, was ein anderes Netz einbrächte.</translation>
  </message>
  <message>
   <source>By the net calorific value, with standing charges, without tax. Indicative.</source>
   <translation>Bezogen auf den Heizwert, mit Grundpreis, netto. Richtwert.</translation>
  </message>
  <message>
   <source>By the rules of practice, steam service pipes are now at least DN 50.</source>
   <translation>Nach den Regeln der Praxis haben Dampf-Hausanschlüsse jetzt mindestens DN 50.</translation>
  </message>
  <message>
   <source>Bypass</source>
   <translation>Bypass</translation>
  </message>
  <message>
   <source>Bypass flow at the lowest load</source>
   <translation>Bypassdurchfluss bei kleinster Last</translation>
  </message>
  <message>
   <source>Bypasses</source>
   <translation>Bypässe</translation>
  </message>
  <message>
   <source>COOLING_LIMIT_C must lie below DESIGN_OUTDOOR_C.</source>
   <translation>COOLING_LIMIT_C muss unter DESIGN_OUTDOOR_C liegen.</translation>
  </message>
  <message>
   <source>CO₂ of electricity</source>
   <translation>CO₂ des Stroms</translation>
  </message>
  <message>
   <source>CO₂ of the heating replaced</source>
   <translation>CO₂ der ersetzten Heizungen</translation>
  </message>
  <message>
   <source>CO₂ of the plant's fuel or bought heat</source>
   <translation>CO₂ von Brennstoff oder Bezug</translation>
  </message>
  <message>
   <source>CO₂ saved</source>
   <translation>CO₂-Einsparung</translation>
  </message>
  <message>
   <source>CO₂ saved, high end</source>
   <translation>CO₂-Einsparung, oberer Wert</translation>
  </message>
  <message>
   <source>CO₂ saved, low end</source>
   <translation>CO₂-Einsparung, unterer Wert</translation>
  </message>
  <message>
   <source>CO₂ with a heat pump in each building</source>
   <translation>CO₂ mit einer Wärmepumpe in jedem Gebäude</translation>
  </message>
  <message>
   <source>CO₂, all buildings</source>
   <translation>CO₂, alle Gebäude</translation>
  </message>
  <message>
   <source>Cancel</source>
   <translation>Abbrechen</translation>
  </message>
  <message>
   <source>Cancelled. Earlier results are unchanged.</source>
   <translation>Abgebrochen. Frühere Ergebnisse sind unverändert.</translation>
  </message>
  <message>
   <source>Cannot work</source>
   <translation>Nicht machbar</translation>
  </message>
  <message>
   <source>Capacity</source>
   <translation>Kapazität</translation>
  </message>
  <message>
   <source>Cash flow</source>
   <translation>Zahlungsreihe</translation>
  </message>
  <message>
   <source>Catalogue</source>
   <translation>Katalog</translation>
  </message>
  <message>
   <source>Catalogues</source>
   <translation>Kataloge</translation>
  </message>
  <message>
   <source>Ceiling on the estimated value of any choice; no forecast</source>
   <translation>Obergrenze für den geschätzten Kapitalwert jeder Auswahl; keine Prognose</translation>
  </message>
  <message>
   <source>Changed sizes</source>
   <translation>Geänderte Nennweiten</translation>
  </message>
  <message>
   <source>Charging power per dwelling</source>
   <translation>Ladeleistung je Wohnung</translation>
  </message>
  <message>
   <source>Cheaper than a heat pump, at cost price</source>
   <translation>Günstiger als eine Wärmepumpe, zu Selbstkosten</translation>
  </message>
  <message>
   <source>Cheaper than a heat pump, at the tariff</source>
   <translation>Günstiger als eine Wärmepumpe, zum Tarif</translation>
  </message>
  <message>
   <source>Cheaper than today's heating, at cost price</source>
   <translation>Günstiger als die heutige Heizung, zu Selbstkosten</translation>
  </message>
  <message>
   <source>Cheaper than today's heating, at the tariff</source>
   <translation>Günstiger als die heutige Heizung, zum Tarif</translation>
  </message>
  <message>
   <source>Check EURO_RATE: it is what one euro costs in your currency, and not the other way round.</source>
   <translation>Prüfen Sie EURO_RATE: Es ist der Preis eines Euro in Ihrer Währung, nicht umgekehrt.</translation>
  </message>
  <message>
   <source>Check HEATING_FIELD, and the words in that field.</source>
   <translation>Prüfen Sie HEATING_FIELD und die Einträge in diesem Feld.</translation>
  </message>
  <message>
   <source>Check both on a base map, and assign the CRS that each is really in.</source>
   <translation>Prüfen Sie beide auf einer Hintergrundkarte, und weisen Sie jedem sein wirkliches KBS zu.</translation>
  </message>
  <message>
   <source>Check first</source>
   <translation>Zuerst prüfen</translation>
  </message>
  <message>
   <source>Check for a bypass. The rules of practice assume them.</source>
   <translation>Prüfen Sie, ob es einen Bypass gibt. Die Regeln der Praxis setzen ihn voraus.</translation>
  </message>
  <message>
   <source>Check its size and the loads.</source>
   <translation>Prüfen Sie ihre Nennweite und die Lasten.</translation>
  </message>
  <message>
   <source>Check its size, the loads and the plant's pressure.</source>
   <translation>Prüfen Sie ihre Größe, die Lasten und den Einspeisedruck.</translation>
  </message>
  <message>
   <source>Check its unit, and whether the meter serves other buildings too.</source>
   <translation>Prüfen Sie die Einheit, und ob der Zähler weitere Gebäude versorgt.</translation>
  </message>
  <message>
   <source>Check that it and the elevation model cover them. Enter the storeys of new buildings, and of those under trees.</source>
   <translation>Prüfen Sie, ob es und das Geländemodell sie abdecken. Tragen Sie die Geschosse von Neubauten und von Gebäuden unter Bäumen ein.</translation>
  </message>
  <message>
   <source>Check that it is wanted, or set a least line heat density.</source>
   <translation>Prüfen Sie, ob er gewollt ist, oder setzen Sie eine Mindest-Wärmeliniendichte.</translation>
  </message>
  <message>
   <source>Check that it is wanted.</source>
   <translation>Prüfen Sie, ob das gewollt ist.</translation>
  </message>
  <message>
   <source>Check that the annual cooling is in MWh, and the peak in the load unit.</source>
   <translation>Prüfen Sie, ob die Jahreskälte in MWh und die Spitze in der Lasteinheit angegeben ist.</translation>
  </message>
  <message>
   <source>Check that the annual heat is in MWh, and the peak in the load unit.</source>
   <translation>Prüfen Sie, ob die Jahreswärme in MWh und die Spitzenlast in der Lasteinheit angegeben ist.</translation>
  </message>
  <message>
   <source>Check the buildings' heights first: they seem too great.</source>
   <translation>Prüfen Sie zuerst die Gebäudehöhen: Sie scheinen zu groß.</translation>
  </message>
  <message>
   <source>Check the connection, the table and your rights, or choose a GeoPackage.</source>
   <translation>Prüfen Sie die Verbindung, die Tabelle und Ihre Rechte oder wählen Sie ein GeoPackage.</translation>
  </message>
  <message>
   <source>Check the consumers' return temperatures, or choose another catalogue.</source>
   <translation>Prüfen Sie die Rücklauftemperaturen der Abnehmer, oder wählen Sie einen anderen Katalog.</translation>
  </message>
  <message>
   <source>Check the cost factors first: they seem to be prices or percentages.</source>
   <translation>Prüfen Sie zuerst die Kostenfaktoren: Es scheinen Preise oder Prozentwerte zu sein.</translation>
  </message>
  <message>
   <source>Check the currency first: it is the euro, but an exchange rate is given.</source>
   <translation>Prüfen Sie zuerst die Währung: Sie ist der Euro, aber es ist ein Wechselkurs angegeben.</translation>
  </message>
  <message>
   <source>Check the elevations and their unit. A DEM must show the ground, not roofs and trees.</source>
   <translation>Prüfen Sie die Höhen und ihre Einheit. Ein Geländemodell muss den Boden zeigen, nicht Dächer und Bäume.</translation>
  </message>
  <message>
   <source>Check the elevations first: their unit or their source seems to be wrong.</source>
   <translation>Prüfen Sie zuerst die Geländehöhen: Ihre Einheit oder ihre Quelle scheint falsch zu sein.</translation>
  </message>
  <message>
   <source>Check the given pressures first: they seem to be in another unit.</source>
   <translation>Prüfen Sie zuerst die angegebenen Drücke: Sie scheinen eine andere Einheit zu haben.</translation>
  </message>
  <message>
   <source>Check the house stations' price</source>
   <translation>Preis der Hausstationen prüfen</translation>
  </message>
  <message>
   <source>Check the layer on a base map, and assign the CRS that it is really in.</source>
   <translation>Prüfen Sie den Layer auf einer Hintergrundkarte, und weisen Sie ihm sein wirkliches KBS zu.</translation>
  </message>
  <message>
   <source>Check the layers' CRS first: one of them seems to be wrong.</source>
   <translation>Prüfen Sie zuerst die KBS der Layer: Eines scheint falsch zu sein.</translation>
  </message>
  <message>
   <source>Check the length field first: it seems to be in another unit.</source>
   <translation>Prüfen Sie zuerst das Längenfeld: Es scheint eine andere Einheit zu haben.</translation>
  </message>
  <message>
   <source>Check the load unit, and the numbers in the attribute table.</source>
   <translation>Prüfen Sie die Einheit der Last und die Zahlen in der Attributtabelle.</translation>
  </message>
  <message>
   <source>Check the load unit, or rename the field.</source>
   <translation>Prüfen Sie die Einheit der Last oder benennen Sie das Feld um.</translation>
  </message>
  <message>
   <source>Check the load unit.</source>
   <translation>Prüfen Sie die Einheit der Last.</translation>
  </message>
  <message>
   <source>Check the load, add a bypass, or leave this consumer out.</source>
   <translation>Prüfen Sie die Last, ergänzen Sie einen Bypass oder lassen Sie den Abnehmer aus.</translation>
  </message>
  <message>
   <source>Check the load, choose insulated pipes, or leave this consumer out.</source>
   <translation>Prüfen Sie die Last, wählen Sie gedämmte Rohre, oder lassen Sie diesen Abnehmer weg.</translation>
  </message>
  <message>
   <source>Check the loads first: a unit seems to be wrong.</source>
   <translation>Prüfen Sie zuerst die Lasten: Eine Einheit scheint falsch zu sein.</translation>
  </message>
  <message>
   <source>Check the meter, and whether a bypass keeps this pipe warmer.</source>
   <translation>Prüfen Sie den Zähler, und ob ein Bypass diese Leitung wärmer hält.</translation>
  </message>
  <message>
   <source>Check the peaks, or choose a load curve or a base load that fits these consumers.</source>
   <translation>Prüfen Sie die Spitzenlasten, oder wählen Sie eine Lastkurve oder Grundlast, die zu diesen Abnehmern passt.</translation>
  </message>
  <message>
   <source>Check the peaks, or set FULL_LOAD_HOURS or a load curve that fits these consumers.</source>
   <translation>Prüfen Sie die Spitzenlasten, oder wählen Sie FULL_LOAD_HOURS oder eine Lastkurve passend zu diesen Abnehmern.</translation>
  </message>
  <message>
   <source>Check the plant's place and the layers' CRS first: they do not seem to fit.</source>
   <translation>Prüfen Sie zuerst, wo das {Plant} steht, und die KBS der Layer: Sie scheinen nicht zu passen.</translation>
  </message>
  <message>
   <source>Check the plant's place and the layers' CRS, or draw its way into the streets layer.</source>
   <translation>Prüfen Sie den Standort des {Plant}s und das KBS der Layer, oder zeichnen Sie seine Zuwegung in den Straßenlayer.</translation>
  </message>
  <message>
   <source>Check the plant's place, any gap that is marked, and the layers' CRS. If only a part of the town is meant, choose an area.</source>
   <translation>Prüfen Sie, wo das {Plant} steht, markierte Lücken und die KBS der Layer. Ist nur ein Teil des Ortes gemeint, wählen Sie ein Gebiet.</translation>
  </message>
  <message>
   <source>Check the prices</source>
   <translation>Preise prüfen</translation>
  </message>
  <message>
   <source>Check the pump's rated flow and head, and the flow that the plant feeds.</source>
   <translation>Prüfen Sie Nennförderstrom und Nennförderhöhe der Pumpe sowie den Durchfluss, den das {Plant} einspeist.</translation>
  </message>
  <message>
   <source>Check the sum, and the storeys and uses of its buildings.</source>
   <translation>Prüfen Sie die Summe sowie Geschosse und Nutzung ihrer Gebäude.</translation>
  </message>
  <message>
   <source>Check the sum, and which buildings it is for.</source>
   <translation>Prüfen Sie die Summe, und für welche Gebäude sie gilt.</translation>
  </message>
  <message>
   <source>Check the sum, the known loads, and any smaller sums within it.</source>
   <translation>Prüfen Sie die Summe, die bekannten Lasten und kleinere Summen darin.</translation>
  </message>
  <message>
   <source>Check the value.</source>
   <translation>Prüfen Sie den Wert.</translation>
  </message>
  <message>
   <source>Check their spelling.</source>
   <translation>Prüfen Sie ihre Schreibweise.</translation>
  </message>
  <message>
   <source>Check their units, and whether a mark for thousands was read as a decimal mark. For what costs nothing, enter 0.</source>
   <translation>Prüfen Sie die Einheiten und ob ein Tausenderzeichen als Dezimalzeichen gelesen wurde. Geben Sie 0 ein, wenn etwas nichts kostet.</translation>
  </message>
  <message>
   <source>Checked at peak load and at the lowest load.</source>
   <translation>Wird bei Spitzenlast und bei geringster Last geprüft.</translation>
  </message>
  <message>
   <source>Checking whether the layers have changed…</source>
   <translation>Es wird geprüft, ob sich die Layer geändert haben …</translation>
  </message>
  <message>
   <source>Chilled water</source>
   <translation>Kaltwasser</translation>
  </message>
  <message>
   <source>Choked flow</source>
   <translation>Sperrende Strömung</translation>
  </message>
  <message>
   <source>Choose HEATING_FIELD, or set USUAL_HEATING.</source>
   <translation>Wählen Sie HEATING_FIELD, oder setzen Sie USUAL_HEATING.</translation>
  </message>
  <message>
   <source>Choose a GeoPackage (.gpkg), which holds every result.</source>
   <translation>Wählen Sie ein GeoPackage (.gpkg); es nimmt jedes Ergebnis auf.</translation>
  </message>
  <message>
   <source>Choose a file, or Save to Database Table.</source>
   <translation>Wählen Sie eine Datei oder „In Datenbanktabelle speichern“.</translation>
  </message>
  <message>
   <source>Choose a higher pressure class or larger pipes, or separate the low part with a heat exchanger.</source>
   <translation>Wählen Sie eine höhere Druckstufe oder größere Rohre, oder trennen Sie den tiefen Teil mit einem Wärmeübertrager ab.</translation>
  </message>
  <message>
   <source>Choose a higher pressure class or supply temperature, or place some stations yourself.</source>
   <translation>Wählen Sie eine höhere Druckstufe oder Vorlauftemperatur, oder setzen Sie selbst Stationen.</translation>
  </message>
  <message>
   <source>Choose a higher pressure class, or give the high part a network of its own.</source>
   <translation>Wählen Sie eine höhere Druckstufe, oder geben Sie dem hohen Teil ein eigenes Netz.</translation>
  </message>
  <message>
   <source>Choose a higher pressure class, release fixed sizes, or widen the temperature difference.</source>
   <translation>Wählen Sie eine höhere Druckstufe, geben Sie feste Nennweiten frei, oder vergrößern Sie die Spreizung.</translation>
  </message>
  <message>
   <source>Choose a higher pressure class.</source>
   <translation>Wählen Sie eine höhere Druckstufe.</translation>
  </message>
  <message>
   <source>Choose a name that ends in one of {suffixes}.</source>
   <translation>Wählen Sie einen Namen mit einer dieser Endungen: {suffixes}.</translation>
  </message>
  <message>
   <source>Choose a place where you may write, or lift the write protection.</source>
   <translation>Wählen Sie einen Ort, an dem Sie schreiben dürfen, oder heben Sie den Schreibschutz auf.</translation>
  </message>
  <message>
   <source>Choose a shorter name, without special characters.</source>
   <translation>Wählen Sie einen kürzeren Namen ohne Sonderzeichen.</translation>
  </message>
  <message>
   <source>Choose a stronger pump, lay larger pipes from it, or enter what it really feeds.</source>
   <translation>Wählen Sie eine stärkere Pumpe, verlegen Sie von dort größere Rohre, oder geben Sie die tatsächliche Einspeisung ein.</translation>
  </message>
  <message>
   <source>Choose another name, or delete the file if you no longer need it.</source>
   <translation>Wählen Sie einen anderen Namen oder löschen Sie die Datei, wenn Sie sie nicht mehr brauchen.</translation>
  </message>
  <message>
   <source>Choose another name, or delete the table if you no longer need it.</source>
   <translation>Wählen Sie einen anderen Namen, oder löschen Sie die Tabelle, wenn Sie sie nicht mehr brauchen.</translation>
  </message>
  <message>
   <source>Choose another name.</source>
   <translation>Wählen Sie einen anderen Namen.</translation>
  </message>
  <message>
   <source>Choose another place or another format.</source>
   <translation>Wählen Sie einen anderen Ort oder ein anderes Format.</translation>
  </message>
  <message>
   <source>Choose another schema or name, or ask the database's administrator.</source>
   <translation>Wählen Sie ein anderes Schema oder einen anderen Namen, oder fragen Sie die Administration der Datenbank.</translation>
  </message>
  <message>
   <source>Choose insulated pipes for this branch, or lower the supply temperature.</source>
   <translation>Wählen Sie für diesen Strang gedämmte Rohre, oder senken Sie die Vorlauftemperatur.</translation>
  </message>
  <message>
   <source>Choose peak_kw as the load field, in kW, and heat_mwh_a as the annual heat field.</source>
   <translation>Wählen Sie peak_kw als Lastfeld, in kW, und heat_mwh_a als Feld der Jahreswärme.</translation>
  </message>
  <message>
   <source>Choose the field that holds the known sums.</source>
   <translation>Wählen Sie das Feld mit den bekannten Summen.</translation>
  </message>
  <message>
   <source>Choose the field that holds the loads.</source>
   <translation>Wählen Sie das Feld mit den Lasten.</translation>
  </message>
  <message>
   <source>Choose the field with the consumers' loads, and its unit.</source>
   <translation>Wählen Sie das Feld mit den Lasten der Abnehmer und seine Einheit.</translation>
  </message>
  <message>
   <source>Choose the known annual heat field.</source>
   <translation>Wählen Sie das Feld der bekannten Jahreswärme.</translation>
  </message>
  <message>
   <source>Choose the pipes and the plant on Input first.</source>
   <translation>Wählen Sie zuerst unter Eingabe die Leitungen und das {Plant}.</translation>
  </message>
  <message>
   <source>Choose the rules of practice or delivered flows, which size for the water as it arrives.</source>
   <translation>Wählen Sie die Regeln der Praxis oder das Modell der gelieferten Wärme; beide bemessen für das Wasser, wie es ankommt.</translation>
  </message>
  <message>
   <source>Choose the rules of practice, which place bypasses, or set their temperature.</source>
   <translation>Wählen Sie die Regeln der Praxis, die Bypässe setzen, oder geben Sie deren Temperatur vor.</translation>
  </message>
  <message>
   <source>Choose the rules of practice. If they cannot help, choose a higher pressure class.</source>
   <translation>Wählen Sie die Regeln der Praxis. Hilft das nicht, wählen Sie eine höhere Druckstufe.</translation>
  </message>
  <message>
   <source>Choose the rules of practice. If they cannot help, release fixed sizes or fit differential pressure controllers.</source>
   <translation>Wählen Sie die Regeln der Praxis. Hilft das nicht, geben Sie feste Nennweiten frei oder bauen Sie Differenzdruckregler ein.</translation>
  </message>
  <message>
   <source>Choose the rules of practice. If they cannot help, release fixed sizes or offer larger ones.</source>
   <translation>Wählen Sie die Regeln der Praxis. Hilft das nicht, geben Sie feste Nennweiten frei oder bieten Sie größere an.</translation>
  </message>
  <message>
   <source>Choose the rules of practice. If they cannot help, release the fixed size before it.</source>
   <translation>Wählen Sie die Regeln der Praxis. Hilft das nicht, geben Sie die feste Nennweite davor frei.</translation>
  </message>
  <message>
   <source>Choose the source of elevations (HEIGHT_SOURCE).</source>
   <translation>Wählen Sie die Quelle der Höhen (HEIGHT_SOURCE).</translation>
  </message>
  <message>
   <source>Choose the survey's groundwater or resistivity field.</source>
   <translation>Wählen Sie das Feld für Grundwasser oder Bodenwiderstand.</translation>
  </message>
  <message>
   <source>Choose your layers and press Design, or start with the sample.</source>
   <translation>Wählen Sie Ihre Layer und klicken Sie auf Auslegen, oder beginnen Sie mit dem Beispiel.</translation>
  </message>
  <message>
   <source>Chooses the cheapest pipe sizes that keep each consumer's least pressure and the velocity limit on the real terrain. Pressures are absolute unless they are named gauge. A setting that is left empty takes the medium's own default.</source>
   <translation>Wählt die günstigsten Nennweiten, die im wirklichen Gelände den Mindestdruck jedes Abnehmers und die Geschwindigkeitsgrenze einhalten. Drücke sind absolut, wenn sie nicht Überdruck heißen. Eine leere Einstellung nimmt die Vorgabe des Mediums.</translation>
  </message>
  <message>
   <source>Chooses the pipe sizes with the least life-cycle cost that keep every pressure within its limits, and gives pressures, temperatures and heat losses. A design that breaks a limit is still a result: the problems layer shows where.</source>
   <translation>Wählt die Nennweiten mit den geringsten Lebenszykluskosten, die jeden Druck in seinen Grenzen halten, und liefert Drücke, Temperaturen und Wärmeverluste. Auch eine Auslegung, die einen Grenzwert verletzt, ist ein Ergebnis: Der Layer der Befunde zeigt, wo.</translation>
  </message>
  <message>
   <source>Chooses the sizes for chilled or condenser water with the least life-cycle cost that keep every pressure within its limits, and gives pressures, temperatures and heat gains. A setting that is left empty takes the medium's own default.</source>
   <translation>Wählt für Kalt- oder Kühlwasser die Nennweiten mit den geringsten Lebenszykluskosten, die jeden Druck in seinen Grenzen halten, und liefert Drücke, Temperaturen und Wärmeeinträge. Eine leere Einstellung erhält die Vorgabe des Mediums.</translation>
  </message>
  <message>
   <source>Chosen</source>
   <translation>Gewählt</translation>
  </message>
  <message>
   <source>Chosen area</source>
   <translation>Gewähltes Gebiet</translation>
  </message>
  <message>
   <source>Clear the full-load hours, or copy the loads into a field of another name.</source>
   <translation>Leeren Sie die Volllaststunden, oder kopieren Sie die Lasten in ein Feld mit anderem Namen.</translation>
  </message>
  <message>
   <source>Clear those that you did not choose. A model or a copied command may hold them unasked.</source>
   <translation>Leeren Sie die Werte, die Sie nicht selbst gewählt haben. Ein Modell oder ein kopierter Befehl kann sie ungefragt enthalten.</translation>
  </message>
  <message>
   <source>Clearance corridor</source>
   <translation>Freihaltestreifen</translation>
  </message>
  <message>
   <source>Click on the area's corners, and end with a right click.</source>
   <translation>Klicken Sie die Ecken des Gebiets an und schließen Sie mit einem Rechtsklick ab.</translation>
  </message>
  <message>
   <source>Click on the drawn pipe that closes the ring.</source>
   <translation>Klicken Sie auf die gezeichnete Leitung, die den Ring schließt.</translation>
  </message>
  <message>
   <source>Click on the map where the plant stands.</source>
   <translation>Klicken Sie in der Karte auf den Standort des {Plant}s.</translation>
  </message>
  <message>
   <source>Click on the pipe to shut or to open.</source>
   <translation>Klicken Sie auf die Leitung, die abgesperrt oder geöffnet werden soll.</translation>
  </message>
  <message>
   <source>Click on the pipe where it is to stand.</source>
   <translation>Klicken Sie auf die Leitung, wo die Station stehen soll.</translation>
  </message>
  <message>
   <source>Click on the plant to stop or to start.</source>
   <translation>Klicken Sie auf das {Plant}, das ab- oder eingeschaltet werden soll.</translation>
  </message>
  <message>
   <source>Click on the station to remove.</source>
   <translation>Klicken Sie auf die Station, die entfallen soll.</translation>
  </message>
  <message>
   <source>Close it in other programs, or choose another place.</source>
   <translation>Schließen Sie die Datei in anderen Programmen oder wählen Sie einen anderen Ort.</translation>
  </message>
  <message>
   <source>Close the gap that is marked on those pipes.</source>
   <translation>Schließen Sie die Lücke, die an diesen Leitungen markiert ist.</translation>
  </message>
  <message>
   <source>Close the gap, or raise the snapping distance above it.</source>
   <translation>Schließen Sie die Lücke oder erhöhen Sie die Fangweite über ihre Breite.</translation>
  </message>
  <message>
   <source>Closed rings</source>
   <translation>Geschlossene Ringe</translation>
  </message>
  <message>
   <source>Closing this gap of {width:.2f} m in the streets would save about {value:,.0f} m of trench.</source>
   <translation>Diese Lücke von {width:.2f} m in den Straßen zu schließen, spart etwa {value:,.0f} m Trasse.</translation>
  </message>
  <message>
   <source>Coal</source>
   <translation>Kohle</translation>
  </message>
  <message>
   <source>Coated steel</source>
   <translation>Umhüllter Stahl</translation>
  </message>
  <message>
   <source>Code</source>
   <translation>Code</translation>
  </message>
  <message>
   <source>Cold in summer</source>
   <translation>Im Sommer kalt</translation>
  </message>
  <message>
   <source>Coldest supply at a consumer</source>
   <translation>Kältester Vorlauf bei einem Abnehmer</translation>
  </message>
  <message>
   <source>Colebrook-White</source>
   <translation>Colebrook-White</translation>
  </message>
  <message>
   <source>Column {column} is unknown. Is it {other}?</source>
   <translation>Die Spalte {column} ist unbekannt. Ist {other} gemeint?</translation>
  </message>
  <message>
   <source>Column {column} is {value:g}. Enter a number from {low:g} to {high:g}.</source>
   <translation>Spalte {column} ist {value:g}. Geben Sie eine Zahl von {low:g} bis {high:g} ein.</translation>
  </message>
  <message>
   <source>Column {column} occurs twice. Remove one.</source>
   <translation>Die Spalte {column} kommt doppelt vor. Entfernen Sie eine.</translation>
  </message>
  <message>
   <source>Columns class and factor. Replaces the classes that it lists.</source>
   <translation>Spalten class und factor. Ersetzt die darin aufgeführten Klassen.</translation>
  </message>
  <message>
   <source>Columns use, built_until, kwh_m2, hours and storeys. Replaces the uses that it lists.</source>
   <translation>Spalten use, built_until, kwh_m2, hours und storeys. Ersetzt die darin aufgeführten Nutzungen.</translation>
  </message>
  <message>
   <source>Comma</source>
   <translation>Komma</translation>
  </message>
  <message>
   <source>Compare designs</source>
   <translation>Auslegungen vergleichen</translation>
  </message>
  <message>
   <source>Compare simulations</source>
   <translation>Simulationen vergleichen</translation>
  </message>
  <message>
   <source>Compare the ticked scenarios</source>
   <translation>Angehakte Szenarien vergleichen</translation>
  </message>
  <message>
   <source>Comparison</source>
   <translation>Vergleich</translation>
  </message>
  <message>
   <source>Compressed air</source>
   <translation>Druckluft</translation>
  </message>
  <message>
   <source>Compressed air network</source>
   <translation>Druckluftnetz</translation>
  </message>
  <message>
   <source>Condensate</source>
   <translation>Kondensat</translation>
  </message>
  <message>
   <source>Condensate against the flow</source>
   <translation>Kondensat gegen die Strömung</translation>
  </message>
  <message>
   <source>Condensate cannot return</source>
   <translation>Kondensat kommt nicht zurück</translation>
  </message>
  <message>
   <source>Condensate line</source>
   <translation>Kondensatleitung</translation>
  </message>
  <message>
   <source>Condensate pressure</source>
   <translation>Kondensatdruck</translation>
  </message>
  <message>
   <source>Condensate return</source>
   <translation>Kondensatrückführung</translation>
  </message>
  <message>
   <source>Condensate too fast</source>
   <translation>Kondensat zu schnell</translation>
  </message>
  <message>
   <source>Condenser water</source>
   <translation>Kühlwasser</translation>
  </message>
  <message>
   <source>Condenser water network</source>
   <translation>Kühlwassernetz</translation>
  </message>
  <message>
   <source>Connected</source>
   <translation>Angeschlossen</translation>
  </message>
  <message>
   <source>Connected by the route</source>
   <translation>Von der Trassierung angeschlossen</translation>
  </message>
  <message>
   <source>Connected load</source>
   <translation>Anschlussleistung</translation>
  </message>
  <message>
   <source>Connection fee</source>
   <translation>Anschlussbeitrag</translation>
  </message>
  <message>
   <source>Connection fees</source>
   <translation>Anschlussbeiträge</translation>
  </message>
  <message>
   <source>Connection rate</source>
   <translation>Anschlussquote</translation>
  </message>
  <message>
   <source>Connection rate that breaks even</source>
   <translation>Kostendeckende Anschlussquote</translation>
  </message>
  <message>
   <source>Constant</source>
   <translation>Konstant</translation>
  </message>
  <message>
   <source>Constant difference</source>
   <translation>Konstante Spreizung</translation>
  </message>
  <message>
   <source>Constant flow</source>
   <translation>Konstanter Durchfluss</translation>
  </message>
  <message>
   <source>Constant head</source>
   <translation>Konstante Förderhöhe</translation>
  </message>
  <message>
   <source>Constant speed</source>
   <translation>Feste Drehzahl</translation>
  </message>
  <message>
   <source>Constant supply temperature</source>
   <translation>Konstante Vorlauftemperatur</translation>
  </message>
  <message>
   <source>Constant, or proportional to the flow.</source>
   <translation>Konstant oder proportional zum Durchfluss.</translation>
  </message>
  <message>
   <source>Consumer</source>
   <translation>Abnehmer</translation>
  </message>
  <message>
   <source>Consumer elevation field</source>
   <translation>Höhenfeld der Abnehmer</translation>
  </message>
  <message>
   <source>Consumer {fid}</source>
   <translation>Abnehmer {fid}</translation>
  </message>
  <message>
   <source>Consumers</source>
   <translation>Abnehmer</translation>
  </message>
  <message>
   <source>Consumers at these places are connected only if a pipe is drawn to them.</source>
   <translation>Abnehmer an diesen Stellen werden nur angeschlossen, wenn eine Leitung zu ihnen gezeichnet ist.</translation>
  </message>
  <message>
   <source>Consumers connected</source>
   <translation>Angeschlossene Abnehmer</translation>
  </message>
  <message>
   <source>Consumers do not all peak at once: Winter et al. (2001), none, or 0.62 + 0.38 / n.</source>
   <translation>Nicht alle Abnehmer haben ihre Spitze zugleich: Winter et al. (2001), keine oder 0,62 + 0,38 / n.</translation>
  </message>
  <message>
   <source>Consumers fed</source>
   <translation>Versorgte Abnehmer</translation>
  </message>
  <message>
   <source>Consumers left out</source>
   <translation>Ausgelassene Abnehmer</translation>
  </message>
  <message>
   <source>Consumers left out: {count}.</source>
   <translation>Ausgelassene Abnehmer: {count}.</translation>
  </message>
  <message>
   <source>Consumers that are cold or short of heat</source>
   <translation>Abnehmer mit zu kaltem Vorlauf oder zu wenig Wärme</translation>
  </message>
  <message>
   <source>Consumers that are cold or short of heat: {count}.</source>
   <translation>Abnehmer mit zu kaltem Vorlauf oder zu wenig Wärme: {count}.</translation>
  </message>
  <message>
   <source>Consumers that are short of cooling</source>
   <translation>Abnehmer mit zu wenig Kälte</translation>
  </message>
  <message>
   <source>Consumers that are short of cooling: {count}.</source>
   <translation>Abnehmer mit zu wenig Kälte: {count}.</translation>
  </message>
  <message>
   <source>Consumers that need a valve</source>
   <translation>Abnehmerzahl, ab der abgesperrt wird</translation>
  </message>
  <message>
   <source>Consumers with the least pressure to spare</source>
   <translation>Abnehmer mit der geringsten Druckreserve</translation>
  </message>
  <message>
   <source>Consumers with too little differential pressure now draw less flow and heat.</source>
   <translation>Abnehmer mit zu wenig Differenzdruck erhalten jetzt weniger Durchfluss und Wärme.</translation>
  </message>
  <message>
   <source>Continuous temperature rating</source>
   <translation>Zulässige Dauertemperatur</translation>
  </message>
  <message>
   <source>Contribution to the net present value</source>
   <translation>Beitrag zum Kapitalwert</translation>
  </message>
  <message>
   <source>Control each pump's speed by its outlet pressure, and fit a pressure switch that stops it and a safety valve. Or choose larger pipes or a higher pressure class.</source>
   <translation>Regeln Sie die Drehzahl jeder Pumpe nach ihrem Austrittsdruck, und sehen Sie einen Druckbegrenzer, der sie abschaltet, und ein Sicherheitsventil vor. Oder wählen Sie größere Rohre oder eine höhere Druckstufe.</translation>
  </message>
  <message>
   <source>Control each pump's speed, and fit a switch that stops it when its inlet pressure is low. Or hold a higher pressure at the pump inlet.</source>
   <translation>Regeln Sie die Drehzahl jeder Pumpe, und sehen Sie einen Druckbegrenzer vor, der sie bei zu niedrigem Zulaufdruck abschaltet. Oder halten Sie am Pumpeneintritt einen höheren Druck.</translation>
  </message>
  <message>
   <source>Control the boosters by the worst point (PUMP_CONTROL or set_ctrl, without a set_head). Or choose larger pipes or a higher pressure class.</source>
   <translation>Regeln Sie die Pumpstationen nach dem Schlechtpunkt (PUMP_CONTROL oder set_ctrl, ohne set_head). Oder wählen Sie größere Rohre oder eine höhere Druckstufe.</translation>
  </message>
  <message>
   <source>Control the boosters by the worst point (PUMP_CONTROL or set_ctrl, without a set_head). Or hold a higher pressure at the pump inlet.</source>
   <translation>Regeln Sie die Pumpstationen nach dem Schlechtpunkt (PUMP_CONTROL oder set_ctrl, ohne set_head). Oder halten Sie am Pumpeneintritt einen höheren Druck.</translation>
  </message>
  <message>
   <source>Control the pumps by the worst point, or fit differential pressure controllers.</source>
   <translation>Regeln Sie die Pumpen nach dem Schlechtpunkt, oder bauen Sie Differenzdruckregler ein.</translation>
  </message>
  <message>
   <source>Convert the lengths to metres, or clear the length field.</source>
   <translation>Rechnen Sie die Längen in Meter um oder wählen Sie das Längenfeld ab.</translation>
  </message>
  <message>
   <source>Convert the sum to MWh/a, and check which buildings it is for.</source>
   <translation>Rechnen Sie die Summe in MWh/a um, und prüfen Sie, für welche Gebäude sie gilt.</translation>
  </message>
  <message>
   <source>Convert the values to {unit}.</source>
   <translation>Rechnen Sie die Werte in {unit} um.</translation>
  </message>
  <message>
   <source>Convert them to bar.</source>
   <translation>Rechnen Sie sie in bar um.</translation>
  </message>
  <message>
   <source>Convert them to metres, or set the unit of elevations.</source>
   <translation>Rechnen Sie sie in Meter um, oder stellen Sie die Einheit der Höhen ein.</translation>
  </message>
  <message>
   <source>Cool the drips before they enter the condensate line.</source>
   <translation>Kühlen Sie das Streckenkondensat, bevor es in die Kondensatleitung gelangt.</translation>
  </message>
  <message>
   <source>Cooling</source>
   <translation>Kälte</translation>
  </message>
  <message>
   <source>Cooling fed</source>
   <translation>Eingespeiste Kälte</translation>
  </message>
  <message>
   <source>Cooling from the plant at peak</source>
   <translation>Kälte der Zentrale bei Spitzenlast</translation>
  </message>
  <message>
   <source>Cooling limit</source>
   <translation>Kühlgrenze</translation>
  </message>
  <message>
   <source>Cooling season</source>
   <translation>Kühlsaison</translation>
  </message>
  <message>
   <source>Correct the Z value.</source>
   <translation>Korrigieren Sie den Z-Wert.</translation>
  </message>
  <message>
   <source>Correct the text of its size, or replace the pipe.</source>
   <translation>Korrigieren Sie die Angabe der Nennweite oder ersetzen Sie die Leitung.</translation>
  </message>
  <message>
   <source>Correct the value.</source>
   <translation>Korrigieren Sie den Wert.</translation>
  </message>
  <message>
   <source>Correct them, or list them in your own table of demands.</source>
   <translation>Korrigieren Sie sie oder führen Sie sie in einer eigenen Bedarfstabelle auf.</translation>
  </message>
  <message>
   <source>Corrected load</source>
   <translation>Korrigierte Last</translation>
  </message>
  <message>
   <source>Corrosive soil</source>
   <translation>Korrosiver Boden</translation>
  </message>
  <message>
   <source>Cost against pump head</source>
   <translation>Kosten über der Förderhöhe</translation>
  </message>
  <message>
   <source>Cost of a booster station</source>
   <translation>Kosten einer Pumpstation</translation>
  </message>
  <message>
   <source>Cost of a drip leg and trap in its manhole</source>
   <translation>Kosten einer Entwässerung mit Ableiter und Schacht</translation>
  </message>
  <message>
   <source>Cost of a house station</source>
   <translation>Kosten einer Hausstation</translation>
  </message>
  <message>
   <source>Cost of a house station by the curve</source>
   <translation>Kosten einer Hausstation nach Kostenkurve</translation>
  </message>
  <message>
   <source>Cost of a house's own heat pump</source>
   <translation>Kosten einer eigenen Wärmepumpe</translation>
  </message>
  <message>
   <source>Cost of an exchanger by duty</source>
   <translation>Kosten eines Wärmeübertragers nach Leistung</translation>
  </message>
  <message>
   <source>Cost of an exchanger station</source>
   <translation>Kosten einer Netztrennstation</translation>
  </message>
  <message>
   <source>Cost of the plant</source>
   <translation>Kosten des {Plant}s</translation>
  </message>
  <message>
   <source>Cost on the network, at cost price</source>
   <translation>Kosten am Netz, zu Selbstkosten</translation>
  </message>
  <message>
   <source>Cost on the network, at the tariff</source>
   <translation>Kosten am Netz, zum Tarif</translation>
  </message>
  <message>
   <source>Cost with its own heat pump</source>
   <translation>Kosten mit eigener Wärmepumpe</translation>
  </message>
  <message>
   <source>Cost with today's heating</source>
   <translation>Kosten mit heutiger Heizung</translation>
  </message>
  <message>
   <source>Counted as shut</source>
   <translation>Gilt als abgesperrt</translation>
  </message>
  <message>
   <source>Cover</source>
   <translation>Überdeckung</translation>
  </message>
  <message>
   <source>Create the folder, or choose another one.</source>
   <translation>Legen Sie den Ordner an oder wählen Sie einen anderen.</translation>
  </message>
  <message>
   <source>Critical consumer</source>
   <translation>Schlechtpunkt</translation>
  </message>
  <message>
   <source>Crosses another layer</source>
   <translation>Kreuzt einen anderen Layer</translation>
  </message>
  <message>
   <source>Crossing without a joint</source>
   <translation>Kreuzung ohne Verbindung</translation>
  </message>
  <message>
   <source>Currencies mixed</source>
   <translation>Währungen vermischt</translation>
  </message>
  <message>
   <source>Currency</source>
   <translation>Währung</translation>
  </message>
  <message>
   <source>Cut off</source>
   <translation>Abgeschnitten</translation>
  </message>
  <message>
   <source>DEM</source>
   <translation>Geländemodell</translation>
  </message>
  <message>
   <source>Date</source>
   <translation>Datum</translation>
  </message>
  <message>
   <source>Dead end</source>
   <translation>Blindstrang</translation>
  </message>
  <message>
   <source>Dead end under steam</source>
   <translation>Blindstrang unter Dampf</translation>
  </message>
  <message>
   <source>Decimal mark in text</source>
   <translation>Dezimalzeichen in Texten</translation>
  </message>
  <message>
   <source>Default prices are indicative. Replace them with local ones.</source>
   <translation>Die voreingestellten Preise sind Richtwerte. Ersetzen Sie sie durch örtliche.</translation>
  </message>
  <message>
   <source>Default prices, tariffs and CO₂ factors are indicative. Replace them with local ones.</source>
   <translation>Die voreingestellten Preise, Tarife und CO₂-Faktoren sind Richtwerte. Ersetzen Sie sie durch örtliche.</translation>
  </message>
  <message>
   <source>Default replaced</source>
   <translation>Vorgabe ersetzt</translation>
  </message>
  <message>
   <source>Delete</source>
   <translation>Löschen</translation>
  </message>
  <message>
   <source>Delete the copy.</source>
   <translation>Löschen Sie die Kopie.</translation>
  </message>
  <message>
   <source>Delete the scenario “{name}”?</source>
   <translation>Das Szenario „{name}“ löschen?</translation>
  </message>
  <message>
   <source>Delete the wrong one.</source>
   <translation>Löschen Sie die falsche.</translation>
  </message>
  <message>
   <source>Delivered heat</source>
   <translation>Gelieferte Wärme</translation>
  </message>
  <message>
   <source>Demand taken</source>
   <translation>Angesetzter Wärmebedarf</translation>
  </message>
  <message>
   <source>Density relative to air</source>
   <translation>Dichte im Verhältnis zu Luft</translation>
  </message>
  <message>
   <source>Design</source>
   <translation>Auslegen</translation>
  </message>
  <message>
   <source>Design a cooling network</source>
   <translation>Kältenetz auslegen</translation>
  </message>
  <message>
   <source>Design a gas or compressed air network</source>
   <translation>Gas- oder Druckluftnetz auslegen</translation>
  </message>
  <message>
   <source>Design a heat network</source>
   <translation>Wärmenetz auslegen</translation>
  </message>
  <message>
   <source>Design a network</source>
   <translation>Netz auslegen</translation>
  </message>
  <message>
   <source>Design a steam network</source>
   <translation>Dampfnetz auslegen</translation>
  </message>
  <message>
   <source>Design flow</source>
   <translation>Auslegungsdurchfluss</translation>
  </message>
  <message>
   <source>Design flow of the condensate</source>
   <translation>Auslegungsmassenstrom des Kondensats</translation>
  </message>
  <message>
   <source>Design lays a route along “{name}” and sizes it.</source>
   <translation>Auslegen trassiert entlang „{name}“ und bemisst die Trasse.</translation>
  </message>
  <message>
   <source>Design of the valve</source>
   <translation>Bauart des Ventils</translation>
  </message>
  <message>
   <source>Design outdoor temperature</source>
   <translation>Norm-Außentemperatur</translation>
  </message>
  <message>
   <source>Design result</source>
   <translation>Ergebnis der Auslegung</translation>
  </message>
  <message>
   <source>Design rules</source>
   <translation>Auslegungsregeln</translation>
  </message>
  <message>
   <source>Design sizes “{pipes}”. For a new route, choose no Pipes.</source>
   <translation>Auslegen bemisst „{pipes}“. Für eine neue Trasse lassen Sie Leitungen leer.</translation>
  </message>
  <message>
   <source>Design to simulate</source>
   <translation>Zu simulierende Auslegung</translation>
  </message>
  <message>
   <source>Did not pay on an earlier route</source>
   <translation>Lohnte sich bei einer früheren Trasse nicht</translation>
  </message>
  <message>
   <source>Differential pressure</source>
   <translation>Differenzdruck</translation>
  </message>
  <message>
   <source>Differential pressure at a consumer</source>
   <translation>Differenzdruck beim Abnehmer</translation>
  </message>
  <message>
   <source>Differential pressure field</source>
   <translation>Feld des Differenzdrucks</translation>
  </message>
  <message>
   <source>Differential that a booster needs</source>
   <translation>Differenzdruck, den eine Pumpstation braucht</translation>
  </message>
  <message>
   <source>Differential that an exchanger needs</source>
   <translation>Differenzdruck, den ein Wärmeübertrager braucht</translation>
  </message>
  <message>
   <source>Direct electric</source>
   <translation>Stromdirektheizung</translation>
  </message>
  <message>
   <source>Direction of flow</source>
   <translation>Fließrichtung</translation>
  </message>
  <message>
   <source>Direction of the supply</source>
   <translation>Fließrichtung im Vorlauf</translation>
  </message>
  <message>
   <source>Distance from the plant [m]</source>
   <translation>Entfernung vom {Plant} [m]</translation>
  </message>
  <message>
   <source>Distance to that ceiling, as a share of the investment</source>
   <translation>Abstand zu dieser Obergrenze, als Anteil der Investition</translation>
  </message>
  <message>
   <source>District cooling network</source>
   <translation>Fernkältenetz</translation>
  </message>
  <message>
   <source>District heat</source>
   <translation>Fernwärme</translation>
  </message>
  <message>
   <source>District heating network</source>
   <translation>Wärmenetz</translation>
  </message>
  <message>
   <source>Diversity</source>
   <translation>Gleichzeitigkeit</translation>
  </message>
  <message>
   <source>Diversity was too strong for unequal loads: a large consumer now keeps its full flow.</source>
   <translation>Die Gleichzeitigkeit minderte ungleiche Lasten zu stark: Ein großer Abnehmer behält jetzt seinen vollen Durchfluss.</translation>
  </message>
  <message>
   <source>Divided by the boiler's efficiency, it is what the heat costs at the plant, sold or lost.</source>
   <translation>Geteilt durch den Nutzungsgrad des Kessels ergibt er die Kosten der Wärme ab {Plant}, ob verkauft oder verloren.</translation>
  </message>
  <message>
   <source>Do not rely on the direction or the temperature of this flow.</source>
   <translation>Verlassen Sie sich nicht auf Richtung oder Temperatur dieser Strömung.</translation>
  </message>
  <message>
   <source>Does not pay</source>
   <translation>Lohnt sich nicht</translation>
  </message>
  <message>
   <source>Drain</source>
   <translation>Entleerung</translation>
  </message>
  <message>
   <source>Drainage field</source>
   <translation>Feld der Entwässerung</translation>
  </message>
  <message>
   <source>Draw a line closer, or allow longer service pipes.</source>
   <translation>Zeichnen Sie eine nähere Linie oder erlauben Sie längere Hausanschlüsse.</translation>
  </message>
  <message>
   <source>Draw an access line into the streets layer, or allow longer service pipes.</source>
   <translation>Zeichnen Sie eine Zuwegung in den Straßenlayer oder erlauben Sie längere Hausanschlüsse.</translation>
  </message>
  <message>
   <source>Draw an access line into the streets layer.</source>
   <translation>Zeichnen Sie eine Zuwegung in den Straßenlayer.</translation>
  </message>
  <message>
   <source>Draw an access line or allow longer service pipes, and route again.</source>
   <translation>Zeichnen Sie eine Zuwegung oder erlauben Sie längere Hausanschlüsse, und trassieren Sie erneut.</translation>
  </message>
  <message>
   <source>Draw an area</source>
   <translation>Gebiet zeichnen</translation>
  </message>
  <message>
   <source>Draw it again and estimate the loads anew, enter its load, or delete it.</source>
   <translation>Zeichnen Sie ihn neu und schätzen Sie die Lasten erneut, geben Sie die Last ein, oder löschen Sie ihn.</translation>
  </message>
  <message>
   <source>Draw it again or delete it, or enter the floor area, the annual heat or the peak load.</source>
   <translation>Zeichnen Sie ihn neu oder löschen Sie ihn, oder geben Sie die Geschossfläche, die Jahreswärme oder die Spitzenlast ein.</translation>
  </message>
  <message>
   <source>Draw it again or delete it.</source>
   <translation>Zeichnen Sie es neu oder löschen Sie es.</translation>
  </message>
  <message>
   <source>Draw it if it is missing, and enter its size.</source>
   <translation>Zeichnen Sie sie, falls sie fehlt, und tragen Sie ihre Nennweite ein.</translation>
  </message>
  <message>
   <source>Draw it yourself if it should run elsewhere.</source>
   <translation>Zeichnen Sie sie selbst, wenn sie anders verlaufen soll.</translation>
  </message>
  <message>
   <source>Draw its block or street.</source>
   <translation>Zeichnen Sie ihren Baublock oder ihre Straße.</translation>
  </message>
  <message>
   <source>Draw the missing piece into the streets layer.</source>
   <translation>Zeichnen Sie das fehlende Stück in den Straßenlayer.</translation>
  </message>
  <message>
   <source>Draw the outline, or enter the floor area, the annual heat or the peak load.</source>
   <translation>Zeichnen Sie den Umriss oder tragen Sie Nutzfläche, Jahreswärme oder Spitzenlast ein.</translation>
  </message>
  <message>
   <source>Drawn pipes</source>
   <translation>Gezeichnete Leitungen</translation>
  </message>
  <message>
   <source>Drawn twice</source>
   <translation>Doppelt gezeichnet</translation>
  </message>
  <message>
   <source>Drip leg and trap</source>
   <translation>Entwässerung mit Ableiter</translation>
  </message>
  <message>
   <source>Drip legs</source>
   <translation>Entwässerungen</translation>
  </message>
  <message>
   <source>Drip legs with traps</source>
   <translation>Entwässerungen mit Ableiter</translation>
  </message>
  <message>
   <source>Drip trap cannot discharge</source>
   <translation>Ableiter kann nicht ausschleusen</translation>
  </message>
  <message>
   <source>Drips too hot</source>
   <translation>Streckenkondensat zu heiß</translation>
  </message>
  <message>
   <source>Duration</source>
   <translation>Dauer</translation>
  </message>
  <message>
   <source>Duty</source>
   <translation>Leistung</translation>
  </message>
  <message>
   <source>Dwellings</source>
   <translation>Wohnungen</translation>
  </message>
  <message>
   <source>Dwellings field</source>
   <translation>Feld der Wohnungszahl</translation>
  </message>
  <message>
   <source>Each block's or street's annual heat in MWh.</source>
   <translation>Die Jahreswärme jedes Baublocks oder jeder Straße in MWh.</translation>
  </message>
  <message>
   <source>Each consumer's peak load or flow.</source>
   <translation>Spitzenlast oder Durchfluss jedes Abnehmers.</translation>
  </message>
  <message>
   <source>Each consumer's peak load, flow or annual cooling.</source>
   <translation>Spitzenlast, Durchfluss oder Jahreskälte jedes Abnehmers.</translation>
  </message>
  <message>
   <source>Each consumer's peak load, flow or annual heat.</source>
   <translation>Spitzenlast, Durchfluss oder Jahreswärme jedes Abnehmers.</translation>
  </message>
  <message>
   <source>Each consumer's peak load, flow or annual use.</source>
   <translation>Spitzenlast, Durchfluss oder Jahresverbrauch jedes Abnehmers.</translation>
  </message>
  <message>
   <source>Each curve changes one assumption and keeps the pipe sizes. The dots mark what is assumed now. The scheme pays where the heat cost is below the tariff.</source>
   <translation>Jede Kurve ändert eine Annahme und behält die Nennweiten bei. Die Punkte zeigen die jetzige Annahme. Das Vorhaben rechnet sich, wo die Wärmekosten unter dem Arbeitspreis liegen.</translation>
  </message>
  <message>
   <source>Each fitting stands for one in the supply and one in the return.</source>
   <translation>Jedes Einbauteil steht für eines im Vorlauf und eines im Rücklauf.</translation>
  </message>
  <message>
   <source>Each of these is moved to its ends alone, with the same route and pipe sizes. The changes are added in squares, since not everything goes wrong at once. The ends are HeatMains's own estimates, so a result outside the range is possible. The costs of a heat pump and of today's heating are not varied.</source>
   <translation>Jede dieser Größen wird einzeln an ihre Enden gesetzt, bei gleicher Trasse und gleichen Nennweiten. Die Änderungen werden quadratisch addiert, da nicht alles zugleich schiefgeht. Die Enden sind eigene Schätzungen von HeatMains; ein Ergebnis außerhalb der Spanne ist möglich. Die Kosten der Wärmepumpe und der heutigen Heizung werden nicht variiert.</translation>
  </message>
  <message>
   <source>Each pump's control, and its duty point in this state.</source>
   <translation>Die Regelung jeder Pumpe und ihr Betriebspunkt in diesem Zustand.</translation>
  </message>
  <message>
   <source>Easement needed</source>
   <translation>Leitungsrecht nötig</translation>
  </message>
  <message>
   <source>Edit this route</source>
   <translation>Diese Trasse bearbeiten</translation>
  </message>
  <message>
   <source>Edited since it was kept</source>
   <translation>Seit dem Merken bearbeitet</translation>
  </message>
  <message>
   <source>Efficiency of the boiler</source>
   <translation>Nutzungsgrad des Kessels</translation>
  </message>
  <message>
   <source>Elevation</source>
   <translation>Höhe</translation>
  </message>
  <message>
   <source>Elevation 0</source>
   <translation>Höhe 0</translation>
  </message>
  <message>
   <source>Elevation model</source>
   <translation>Geländemodell</translation>
  </message>
  <message>
   <source>Elevations are missing along {value:.0f} m and were interpolated along the line.</source>
   <translation>Auf {value:.0f} m fehlen Höhen; sie wurden entlang der Linie interpoliert.</translation>
  </message>
  <message>
   <source>Elevations of exactly 0 fit in with the others and were taken as real. Points: {value:.0f}.</source>
   <translation>Höhen von genau 0 passen zu den übrigen und gelten als echt. Punkte: {value:.0f}.</translation>
  </message>
  <message>
   <source>Elevations with the roofs. Less the elevation model, they give the storeys of buildings that do not tell theirs.</source>
   <translation>Höhen samt Dächern. Abzüglich des Geländemodells ergeben sie die Geschosse der Gebäude, bei denen diese fehlen.</translation>
  </message>
  <message>
   <source>End joined</source>
   <translation>Ende verbunden</translation>
  </message>
  <message>
   <source>Ends inside a tunnel or on a bridge, at its Z value</source>
   <translation>Endet im Tunnel oder auf der Brücke, auf ihrem Z-Wert</translation>
  </message>
  <message>
   <source>Engineering figures</source>
   <translation>Technische Kennzahlen</translation>
  </message>
  <message>
   <source>Enter 0 for STATION_COST and STATION_COST_KW, or clear STATION_CURVE_COST.</source>
   <translation>Geben Sie 0 für STATION_COST und STATION_COST_KW ein, oder leeren Sie STATION_CURVE_COST.</translation>
  </message>
  <message>
   <source>Enter STATION_COST too, even if it is 0, or clear STATION_COST_KW.</source>
   <translation>Geben Sie auch STATION_COST ein, selbst wenn es 0 ist, oder leeren Sie STATION_COST_KW.</translation>
  </message>
  <message>
   <source>Enter a class, and a factor up to {high:g} or the word closed.</source>
   <translation>Geben Sie eine Klasse ein und dazu einen Faktor bis {high:g} oder das Wort gesperrt.</translation>
  </message>
  <message>
   <source>Enter a known load for those that are heated.</source>
   <translation>Tragen Sie für beheizte Gebäude eine bekannte Last ein.</translation>
  </message>
  <message>
   <source>Enter a positive number in the chosen unit.</source>
   <translation>Tragen Sie eine positive Zahl in der gewählten Einheit ein.</translation>
  </message>
  <message>
   <source>Enter a size such as DN 50.</source>
   <translation>Tragen Sie eine Nennweite wie DN 50 ein.</translation>
  </message>
  <message>
   <source>Enter both a use and its kwh_m2.</source>
   <translation>Geben Sie sowohl eine Nutzung (use) als auch kwh_m2 ein.</translation>
  </message>
  <message>
   <source>Enter factors, with 1 for the catalogue's price.</source>
   <translation>Tragen Sie Faktoren ein; 1 steht für den Katalogpreis.</translation>
  </message>
  <message>
   <source>Enter it, or set the full-load hours.</source>
   <translation>Tragen Sie sie ein, oder geben Sie die Vollbenutzungsstunden vor.</translation>
  </message>
  <message>
   <source>Enter its sizes in a field named dn_r, or set CONDENSATE to none.</source>
   <translation>Tragen Sie ihre Nennweiten in ein Feld namens dn_r ein, oder setzen Sie CONDENSATE auf none.</translation>
  </message>
  <message>
   <source>Enter one of {choices}.</source>
   <translation>Geben Sie einen dieser Werte ein: {choices}.</translation>
  </message>
  <message>
   <source>Enter that tariff to see it, or mark fewer buildings as mandatory.</source>
   <translation>Geben Sie diesen Wärmepreis ein, um es zu sehen, oder markieren Sie weniger Gebäude als Pflichtanschluss.</translation>
  </message>
  <message>
   <source>Enter the exchange rate of the euro (EURO_RATE), or your own prices.</source>
   <translation>Geben Sie den Wechselkurs des Euro (EURO_RATE) oder eigene Preise ein.</translation>
  </message>
  <message>
   <source>Enter the flow that it feeds and empty its set_ctrl, or let this plant hold the pressure.</source>
   <translation>Geben Sie den eingespeisten Durchfluss ein und leeren Sie set_ctrl, oder lassen Sie dieses {Plant} den Druck halten.</translation>
  </message>
  <message>
   <source>Enter the head of its pump as CONDENSATE_PUMP_BAR, or lay a larger condensate line.</source>
   <translation>Geben Sie die Förderhöhe seiner Pumpe als CONDENSATE_PUMP_BAR an, oder verlegen Sie eine größere Kondensatleitung.</translation>
  </message>
  <message>
   <source>Enter the head of your pump as PUMP_HEAD_BAR, the most that it gives as MAX_PUMP_HEAD_BAR, or its curve in the plant's fields rated_m3h and rated_bar.</source>
   <translation>Geben Sie die Förderhöhe Ihrer Pumpe als PUMP_HEAD_BAR ein, ihre größte als MAX_PUMP_HEAD_BAR oder ihre Kennlinie in den Feldern rated_m3h und rated_bar am {Plant}.</translation>
  </message>
  <message>
   <source>Enter the metres above the pipe.</source>
   <translation>Tragen Sie die Meter über der Leitung ein.</translation>
  </message>
  <message>
   <source>Enter the storeys, at least of the large buildings, or choose a surface model.</source>
   <translation>Tragen Sie die Geschosse ein, zumindest bei den großen Gebäuden, oder wählen Sie ein Oberflächenmodell.</translation>
  </message>
  <message>
   <source>Enter the use of those that are heated.</source>
   <translation>Tragen Sie bei den beheizten die Nutzung ein.</translation>
  </message>
  <message>
   <source>Enter the years, at least of new buildings.</source>
   <translation>Tragen Sie die Baujahre ein, zumindest bei Neubauten.</translation>
  </message>
  <message>
   <source>Enter theirs, or set USUAL_HEATING.</source>
   <translation>Tragen Sie deren Heizung ein, oder setzen Sie USUAL_HEATING.</translation>
  </message>
  <message>
   <source>Enter what this plant really feeds.</source>
   <translation>Tragen Sie ein, was dieses {Plant} wirklich einspeist.</translation>
  </message>
  <message>
   <source>Enter your currency (CURRENCY), or clear EURO_RATE.</source>
   <translation>Geben Sie Ihre Währung (CURRENCY) ein, oder leeren Sie EURO_RATE.</translation>
  </message>
  <message>
   <source>Entry without effect</source>
   <translation>Eintrag ohne Wirkung</translation>
  </message>
  <message>
   <source>Equivalent lengths</source>
   <translation>Äquivalente Längen</translation>
  </message>
  <message>
   <source>Estimate heat loads</source>
   <translation>Wärmelasten schätzen</translation>
  </message>
  <message>
   <source>Estimate loads</source>
   <translation>Lasten schätzen</translation>
  </message>
  <message>
   <source>Estimate of loads</source>
   <translation>Lastschätzung</translation>
  </message>
  <message>
   <source>Estimate the loads again to see them in the layer.</source>
   <translation>Schätzen Sie die Lasten neu, um sie im Layer zu sehen.</translation>
  </message>
  <message>
   <source>Estimated</source>
   <translation>Geschätzt</translation>
  </message>
  <message>
   <source>Estimated loads come from typical figures, not from meters, and can be far off for a single building. Confirm them before pipes are ordered.</source>
   <translation>Geschätzte Lasten beruhen auf Kennwerten, nicht auf Messungen, und können beim einzelnen Gebäude stark abweichen. Prüfen Sie sie, bevor Rohre bestellt werden.</translation>
  </message>
  <message>
   <source>Estimated loads now rise with a colder climate.</source>
   <translation>Geschätzte Lasten steigen jetzt mit einem kälteren Klima.</translation>
  </message>
  <message>
   <source>Estimated, storeys assumed</source>
   <translation>Geschätzt, Geschosszahl angenommen</translation>
  </message>
  <message>
   <source>Estimates each building's annual heat and peak load from its outline, storeys, use and age. The fields of OpenStreetMap and of the German cadastre are found by themselves, and known values win. Design with peak_kw as the load field and heat_mwh_a as the annual heat field.</source>
   <translation>Schätzt Jahreswärme und Spitzenlast jedes Gebäudes aus Umriss, Geschosszahl, Nutzung und Baujahr. Die Felder von OpenStreetMap und ALKIS werden selbsttätig erkannt, und bekannte Werte haben Vorrang. Wählen Sie für die Auslegung peak_kw als Lastfeld und heat_mwh_a als Feld der Jahreswärme.</translation>
  </message>
  <message>
   <source>Estimates follow the meters nearby, by {factor:.2f} on the whole. Buildings: {value:.0f}.</source>
   <translation>Die Schätzungen folgen den Zählern in der Nähe, insgesamt mit dem Faktor {factor:.2f}. Gebäude: {value:.0f}.</translation>
  </message>
  <message>
   <source>Estimates now heed building parts, what lies off the ground, ruins, compound words and Swiss codes.</source>
   <translation>Schätzungen beachten jetzt Gebäudeteile, unterirdische und aufgeständerte Bauten, Ruinen, zusammengesetzte Wörter und Schweizer Codes.</translation>
  </message>
  <message>
   <source>Estimates replaced</source>
   <translation>Schätzungen ersetzt</translation>
  </message>
  <message>
   <source>Estimates scaled</source>
   <translation>Schätzungen skaliert</translation>
  </message>
  <message>
   <source>Estimates were scaled to known sums, by {factor:.2f} on the whole. Buildings: {value:.0f}.</source>
   <translation>Die Schätzungen wurden auf bekannte Summen skaliert, insgesamt mit dem Faktor {factor:.2f}. Gebäude: {value:.0f}.</translation>
  </message>
  <message>
   <source>Every consumer is a plant too. Choose the layer that holds the plant.</source>
   <translation>Jeder Abnehmer ist zugleich ein {Plant}. Wählen Sie den Layer mit dem {Plant}.</translation>
  </message>
  <message>
   <source>Every main that leaves the plant's building is now fed.</source>
   <translation>Jede Hauptleitung, die das Gebäude des {Plant}s verlässt, wird jetzt gespeist.</translation>
  </message>
  <message>
   <source>Every plant here has a flow or a capacity, so this one, with the greatest capacity, holds the pressure and feeds the rest.</source>
   <translation>Jedes {Plant} hier hat einen Durchfluss oder eine Leistung. Deshalb hält dieses, mit der größten Leistung, den Druck und speist den Rest ein.</translation>
  </message>
  <message>
   <source>Every plant on the pipes has a flow or a capacity of 0. Let one of them run.</source>
   <translation>Jedes {Plant} an den Leitungen hat den Durchfluss oder die Leistung 0. Lassen Sie eines laufen.</translation>
  </message>
  <message>
   <source>Every running plant of this network has a fixed flow, so none can make up what the consumers draw. Leave the flow empty for the plant that holds the pressure.</source>
   <translation>Jedes laufende {Plant} dieses Netzes hat einen festen Durchfluss, sodass keines ausgleichen kann, was die Abnehmer beziehen. Lassen Sie den Durchfluss des {Plant}s leer, das den Druck hält.</translation>
  </message>
  <message>
   <source>Every way to a street is blocked by obstacles, or longer than {limit:g} m.</source>
   <translation>Jeder Weg zu einer Straße ist durch Hindernisse versperrt oder länger als {limit:g} m.</translation>
  </message>
  <message>
   <source>Excavation [m³]</source>
   <translation>Aushub [m³]</translation>
  </message>
  <message>
   <source>Exchange rate of the euro</source>
   <translation>Wechselkurs des Euro</translation>
  </message>
  <message>
   <source>Exchanger</source>
   <translation>Netztrennung</translation>
  </message>
  <message>
   <source>Exchanger leaves too cold a supply</source>
   <translation>Netztrennung lässt zu kalten Vorlauf</translation>
  </message>
  <message>
   <source>Exchanger plus open valve.</source>
   <translation>Wärmeübertrager und offenes Ventil.</translation>
  </message>
  <message>
   <source>Exchanger stations</source>
   <translation>Netztrennstationen</translation>
  </message>
  <message>
   <source>Exchangers and boosters</source>
   <translation>Netztrennungen und Pumpstationen</translation>
  </message>
  <message>
   <source>Exchangers placed</source>
   <translation>Gesetzte Netztrennungen</translation>
  </message>
  <message>
   <source>Exchangers placed: {exchangers}. Boosters placed: {boosters}. GAP_PCT bounds the cost of other sizes with these stations; other places may be cheaper.</source>
   <translation>Gesetzte Netztrennungen: {exchangers}. Gesetzte Pumpstationen: {boosters}. GAP_PCT begrenzt die Kosten anderer Nennweiten mit diesen Stationen; andere Orte können günstiger sein.</translation>
  </message>
  <message>
   <source>Existing pipe too small</source>
   <translation>Bestandsleitung zu klein</translation>
  </message>
  <message>
   <source>Existing pipes</source>
   <translation>Bestandsleitungen</translation>
  </message>
  <message>
   <source>Existing pipes close a ring or join plants here. This medium is designed as a tree, so the route uses only one way to each consumer.</source>
   <translation>Vorhandene Leitungen schließen hier einen Ring oder verbinden Einspeisungen. Dieses Medium wird als Strahlennetz ausgelegt; die Trasse nutzt daher nur einen Weg zu jedem Abnehmer.</translation>
  </message>
  <message>
   <source>Existing pipes cost nothing</source>
   <translation>Bestandsleitungen kosten nichts</translation>
  </message>
  <message>
   <source>Existing pipes join plants here. With this medium each plant feeds an area of its own, so the route leaves out the pipes between the areas.</source>
   <translation>Vorhandene Rohre verbinden hier Einspeisungen. Bei diesem Medium versorgt jede ihr eigenes Gebiet; die Trasse lässt die Rohre zwischen den Gebieten daher weg.</translation>
  </message>
  <message>
   <source>Expansion loop</source>
   <translation>Dehnungsbogen</translation>
  </message>
  <message>
   <source>Expansion of the straight run</source>
   <translation>Dehnung der geraden Strecke</translation>
  </message>
  <message>
   <source>Expansion taken up</source>
   <translation>Aufgenommene Dehnung</translation>
  </message>
  <message>
   <source>Export…</source>
   <translation>Exportieren…</translation>
  </message>
  <message>
   <source>Factor for components</source>
   <translation>Faktor für Formteile</translation>
  </message>
  <message>
   <source>Factor from meters and sums</source>
   <translation>Faktor aus Zählern und Summen</translation>
  </message>
  <message>
   <source>Factor on the price of laying</source>
   <translation>Faktor auf den Verlegepreis</translation>
  </message>
  <message>
   <source>Far from the estimate</source>
   <translation>Weit von der Schätzung entfernt</translation>
  </message>
  <message>
   <source>Feature {other} of “{other_layer}” is {value:.1f} m away, within the corridor of {limit:g} m.</source>
   <translation>Objekt {other} aus „{other_layer}“ ist {value:.1f} m entfernt und liegt im Streifen von {limit:g} m.</translation>
  </message>
  <message>
   <source>Features without a street class, such as railways, streams and fences, are closed. Features: {value:.0f}.</source>
   <translation>Objekte ohne Straßenklasse, etwa Gleise, Bäche und Zäune, sind gesperrt. Objekte: {value:.0f}.</translation>
  </message>
  <message>
   <source>Feed pump</source>
   <translation>Speisepumpe</translation>
  </message>
  <message>
   <source>Field est_scale has each building's factor.</source>
   <translation>Das Feld est_scale enthält den Faktor jedes Gebäudes.</translation>
  </message>
  <message>
   <source>Field of the known sums</source>
   <translation>Feld der bekannten Summen</translation>
  </message>
  <message>
   <source>Field of today's heating</source>
   <translation>Feld der heutigen Heizung</translation>
  </message>
  <message>
   <source>Field {field} asks for a differential pressure of {value:g} bar. The numbers are probably in {units}.</source>
   <translation>Das Feld {field} verlangt einen Differenzdruck von {value:g} bar. Die Zahlen stehen vermutlich in {units}.</translation>
  </message>
  <message>
   <source>Field {field} gives a least pressure of {value:g} bar(a), which is a vacuum. Consumers affected: {count}.</source>
   <translation>Feld {field} nennt einen Mindestdruck von {value:g} bar(a), also Unterdruck. Betroffene Abnehmer: {count}.</translation>
  </message>
  <message>
   <source>Field {field} gives a typical building {value:,.6g} {unit}, where its floor area suggests {limit:,.0f} {unit}.</source>
   <translation>Feld {field} nennt für ein typisches Gebäude {value:,.6g} {unit}, seine Nutzfläche lässt aber {limit:,.0f} {unit} erwarten.</translation>
  </message>
  <message>
   <source>Field {field} gives no annual cooling, so the peak load counts for {value:,.0f} hours.</source>
   <translation>Feld {field} nennt keine Jahreskälte, daher zählt die Spitzenlast für {value:,.0f} Stunden.</translation>
  </message>
  <message>
   <source>Field {field} gives no annual heat, so the peak load counts for {value:,.0f} hours.</source>
   <translation>Feld {field} nennt keine Jahreswärme, daher zählt die Spitzenlast für {value:,.0f} Stunden.</translation>
  </message>
  <message>
   <source>Field {field} gives no heating for {value:,.0f} of {limit:,.0f} consumers, so they count as “{usual}”.</source>
   <translation>Das Feld {field} nennt für {value:,.0f} von {limit:,.0f} Abnehmern keine Heizung; sie zählen daher als „{usual}“.</translation>
  </message>
  <message>
   <source>Field {field} gives no street a class. Choose another, or none.</source>
   <translation>Feld {field} gibt keiner Straße eine Klasse. Wählen Sie ein anderes oder keines.</translation>
  </message>
  <message>
   <source>Field {field} gives {value:g} m for a line that is drawn {limit:.1f} m long. It is probably in {unit}.</source>
   <translation>Das Feld {field} nennt {value:g} m für eine Linie, die {limit:.1f} m lang gezeichnet ist. Der Wert steht vermutlich in {unit}.</translation>
  </message>
  <message>
   <source>Field {field} holds no sum above 0. Choose the one with the annual heat.</source>
   <translation>Das Feld {field} enthält keine Summe über 0. Wählen Sie das mit der Jahreswärme.</translation>
  </message>
  <message>
   <source>Field {field} holds {value:,.9g}, where this building suggests about {limit:,.1f}. It is taken as it is, but is probably in another unit or mistyped.</source>
   <translation>Das Feld {field} enthält {value:,.9g}, das Gebäude lässt aber etwa {limit:,.1f} erwarten. Der Wert wird übernommen, hat aber wohl eine andere Einheit oder ist vertippt.</translation>
  </message>
  <message>
   <source>Field {field} holds “{cell}”. Enter a number from {low:g} to {high:g}, or none.</source>
   <translation>Das Feld {field} enthält „{cell}“. Tragen Sie eine Zahl von {low:g} bis {high:g} ein, oder nichts.</translation>
  </message>
  <message>
   <source>Field {field} holds “{cell}”. Enter one of {choices}.</source>
   <translation>Das Feld {field} enthält „{cell}“. Tragen Sie eines von {choices} ein.</translation>
  </message>
  <message>
   <source>Field {field} is far from what the buildings suggest, here {value:,.9g} for about {limit:,.1f}. It is taken as it is, but is probably in another unit. Buildings: {count}.</source>
   <translation>Das Feld {field} weicht weit von dem ab, was die Gebäude erwarten lassen, hier {value:,.9g} statt etwa {limit:,.1f}. Es wird übernommen, hat aber wohl eine andere Einheit. Gebäude: {count}.</translation>
  </message>
  <message>
   <source>Field {field} is from a load estimate, so its field {other} is read with it. The one gives the peaks, the other the annual heat.</source>
   <translation>Das Feld {field} stammt aus einer Lastschätzung, daher wird deren Feld {other} mitgelesen. Das eine liefert die Spitzenlasten, das andere die Jahreswärme.</translation>
  </message>
  <message>
   <source>Field {field} is from a load estimate, so its field {other} is read with it. The {value:,.0f} full-load hours count only where that is empty.</source>
   <translation>Das Feld {field} stammt aus einer Lastschätzung, daher wird deren Feld {other} mitgelesen. Die {value:,.0f} Volllaststunden gelten nur, wo dieses leer ist.</translation>
  </message>
  <message>
   <source>Field {field} is read as {unit}, but its name suggests {units}.</source>
   <translation>Das Feld {field} wird als {unit} gelesen, sein Name deutet aber auf {units} hin.</translation>
  </message>
  <message>
   <source>Field {field} makes this building {value:g} m high. It probably holds elevations above sea level, centimetres or feet.</source>
   <translation>Laut Feld {field} ist dieses Gebäude {value:g} m hoch. Es enthält vermutlich Höhen über dem Meer, Zentimeter oder Fuß.</translation>
  </message>
  <message>
   <source>Field {field} multiplies the price of laying by {value:g}. It probably holds prices per metre or percentages.</source>
   <translation>Das Feld {field} multipliziert den Verlegepreis mit {value:g}. Es enthält vermutlich Meterpreise oder Prozentwerte.</translation>
  </message>
  <message>
   <source>Field {field} names no known heating for {value:,.0f} of {limit:,.0f} consumers, so the households' costs and the CO₂ rest on “{usual}”.</source>
   <translation>Feld {field} nennt für {value:,.0f} von {limit:,.0f} Abnehmern keine bekannte Heizung. Die Kosten der Haushalte und das CO₂ beruhen daher auf „{usual}“.</translation>
  </message>
  <message>
   <source>Figure</source>
   <translation>Kennzahl</translation>
  </message>
  <message>
   <source>File “{name}” has {rows} rows. A catalogue needs 1 to {most}.</source>
   <translation>Die Datei „{name}“ hat {rows} Zeilen. Ein Katalog braucht 1 bis {most}.</translation>
  </message>
  <message>
   <source>File “{name}” has {rows} rows. Give one for each hour of a year: 8760 or 8784.</source>
   <translation>Die Datei „{name}“ hat {rows} Zeilen. Geben Sie eine für jede Stunde des Jahres an: 8760 oder 8784.</translation>
  </message>
  <message>
   <source>File “{name}” needs the columns class and factor, and a row.</source>
   <translation>Die Datei „{name}“ braucht die Spalten class und factor und mindestens eine Zeile.</translation>
  </message>
  <message>
   <source>File “{name}” needs the columns use and kwh_m2, and a row.</source>
   <translation>Die Datei „{name}“ braucht die Spalten use und kwh_m2 und mindestens eine Zeile.</translation>
  </message>
  <message>
   <source>File “{name}”, line {line}: {text}</source>
   <translation>Datei „{name}“, Zeile {line}: {text}</translation>
  </message>
  <message>
   <source>File “{name}”: {text}</source>
   <translation>Datei „{name}“: {text}</translation>
  </message>
  <message>
   <source>Fill them in if a crest or a dip lies there.</source>
   <translation>Ergänzen Sie sie, falls dort eine Kuppe oder Senke liegt.</translation>
  </message>
  <message>
   <source>Fill them in, or add a DEM.</source>
   <translation>Ergänzen Sie die Höhen oder ein Geländemodell.</translation>
  </message>
  <message>
   <source>Findings: {counts}</source>
   <translation>Befunde: {counts}</translation>
  </message>
  <message>
   <source>Fit a back-pressure valve at the plant. The pumps' heads allow for it.</source>
   <translation>Sehen Sie im {Plant} ein Druckhalteventil vor. Die Förderhöhen berücksichtigen es.</translation>
  </message>
  <message>
   <source>Fittings</source>
   <translation>Einbauteile</translation>
  </message>
  <message>
   <source>Fixed</source>
   <translation>Fest</translation>
  </message>
  <message>
   <source>Fixed cost of a pump</source>
   <translation>Fixkosten einer Pumpe</translation>
  </message>
  <message>
   <source>Fixed cost of the trench</source>
   <translation>Fixkosten des Grabens</translation>
  </message>
  <message>
   <source>Fixed size field</source>
   <translation>Feld fester Nennweiten</translation>
  </message>
  <message>
   <source>Flats</source>
   <translation>Mehrfamilienhaus</translation>
  </message>
  <message>
   <source>Flexible PEX twin</source>
   <translation>Flexibles PEX-Doppelrohr</translation>
  </message>
  <message>
   <source>Flow</source>
   <translation>Strömung</translation>
  </message>
  <message>
   <source>Flow [%]</source>
   <translation>Durchfluss [%]</translation>
  </message>
  <message>
   <source>Flow and heat are sums over the plants. The pump head and the inlet pressure are those of the plant that holds the pressure; of several, the one that lifts most.</source>
   <translation>Massenstrom und Wärme sind Summen über die {Plant}e. Förderhöhe und Zulaufdruck gelten für das {Plant} mit der Druckhaltung; bei mehreren für das mit der größten Förderhöhe.</translation>
  </message>
  <message>
   <source>Flow and load are sums over the plants. The pump head and the inlet pressure are those of the plant that holds the pressure; of several, the one that lifts most.</source>
   <translation>Massenstrom und Leistung sind Summen über die Anlagen. Förderhöhe und Zulaufdruck gelten für die Anlage, die den Druck hält; bei mehreren für die mit der größten Förderhöhe.</translation>
  </message>
  <message>
   <source>Flow from the plants</source>
   <translation>Eingespeister Massenstrom</translation>
  </message>
  <message>
   <source>Flow in the return</source>
   <translation>Durchfluss im Rücklauf</translation>
  </message>
  <message>
   <source>Flow model</source>
   <translation>Durchflussmodell</translation>
  </message>
  <message>
   <source>Flow of a condensate pump</source>
   <translation>Förderstrom einer Kondensatpumpe</translation>
  </message>
  <message>
   <source>Flow through the consumers and bypasses</source>
   <translation>Massenstrom durch Abnehmer und Bypässe</translation>
  </message>
  <message>
   <source>Foam ageing</source>
   <translation>Alterung des Schaums</translation>
  </message>
  <message>
   <source>Foam conductivity</source>
   <translation>Leitfähigkeit des Schaums</translation>
  </message>
  <message>
   <source>Follow the meters nearby</source>
   <translation>Den Zählern in der Nähe folgen</translation>
  </message>
  <message>
   <source>Follows the load</source>
   <translation>Folgt der Last</translation>
  </message>
  <message>
   <source>For a pump that is already chosen.</source>
   <translation>Für eine bereits gewählte Pumpe.</translation>
  </message>
  <message>
   <source>For an existing boiler, enter its efficiency (BOILER_EFFICIENCY_PCT). For bought heat, enter 100, and your supplier's price and CO₂.</source>
   <translation>Geben Sie für einen vorhandenen Kessel seinen Nutzungsgrad ein (BOILER_EFFICIENCY_PCT), für bezogene Wärme 100 sowie Preis und CO₂ Ihres Lieferanten.</translation>
  </message>
  <message>
   <source>For cooling, steam, gas and air, a ring of fixed and new pipes is now opened at a new one.</source>
   <translation>Bei Kälte, Dampf, Gas und Druckluft wird ein Ring aus festen und neuen Rohren jetzt an einem neuen geöffnet.</translation>
  </message>
  <message>
   <source>For delivered flows, and at most 10 K below the plant's supply. With 0 there are none.</source>
   <translation>Für das Modell der gelieferten Wärme, und mindestens 10 K unter dem Vorlauf des {Plant}s. Mit 0 gibt es keine.</translation>
  </message>
  <message>
   <source>For each connection.</source>
   <translation>Je Anschluss.</translation>
  </message>
  <message>
   <source>For each kWh of heat, where no field gives the heating. Unless you enter it, that of the usual heating counts: 266 for gas, 341 for oil.</source>
   <translation>Je kWh Wärme, wo kein Feld die Heizung angibt. Ohne Ihre Eingabe gilt der Wert der üblichen Heizung: 266 für Gas, 341 für Öl.</translation>
  </message>
  <message>
   <source>For each pump that runs, and at its price. With 0.5, two share one.</source>
   <translation>Je laufender Pumpe und zu deren Preis. Bei 0,5 teilen sich zwei eine.</translation>
  </message>
  <message>
   <source>For heating, without tax. Indicative.</source>
   <translation>Heizstrom, netto. Richtwert.</translation>
  </message>
  <message>
   <source>For hot water from storage.</source>
   <translation>Für Warmwasser aus Speichern.</translation>
  </message>
  <message>
   <source>For houses and flats. That of 2026 follows metered use, and is up to a third lower.</source>
   <translation>Für Ein- und Mehrfamilienhäuser. Die von 2026 folgt dem gemessenen Verbrauch und liegt bis zu einem Drittel niedriger.</translation>
  </message>
  <message>
   <source>For one straight pipe.</source>
   <translation>Für ein gerades Rohr.</translation>
  </message>
  <message>
   <source>For return holding. When empty, the lowest that will do.</source>
   <translation>Für die Druckhaltung am Pumpeneintritt. Wenn leer, der niedrigste ausreichende.</translation>
  </message>
  <message>
   <source>For steam, gas and air it gives the flows and pressures at the peak; steam has one plant in each network. A condensate line's sizes are read from the field dn_r.</source>
   <translation>Für Dampf, Gas und Luft liefert sie Ströme und Drücke bei Spitzenlast; bei Dampf hat jedes Netz eine Einspeisung. Die Größen der Kondensatleitung stehen im Feld dn_r.</translation>
  </message>
  <message>
   <source>For those that are heated, enter another use or a known load.</source>
   <translation>Tragen Sie für beheizte Gebäude eine andere Nutzung oder eine bekannte Last ein.</translation>
  </message>
  <message>
   <source>For today's heat, estimate the loads with a renovation rate of 0.</source>
   <translation>Für die heutige Wärme schätzen Sie die Lasten mit einer Sanierungsrate von 0.</translation>
  </message>
  <message>
   <source>For today's heat, set the renovation rate to 0.</source>
   <translation>Für die heutige Wärme setzen Sie die Sanierungsrate auf 0.</translation>
  </message>
  <message>
   <source>Free air</source>
   <translation>Ansaugluft</translation>
  </message>
  <message>
   <source>Free size</source>
   <translation>DN frei</translation>
  </message>
  <message>
   <source>Free some space on that drive, or choose another one.</source>
   <translation>Schaffen Sie Platz auf diesem Laufwerk oder wählen Sie ein anderes.</translation>
  </message>
  <message>
   <source>Frequent groundwater within</source>
   <translation>Häufiges Grundwasser bis</translation>
  </message>
  <message>
   <source>Friction loss</source>
   <translation>Reibungsverlust</translation>
  </message>
  <message>
   <source>Friction loss of the condensate</source>
   <translation>Reibungsverlust des Kondensats</translation>
  </message>
  <message>
   <source>Friction loss of the steam</source>
   <translation>Reibungsverlust des Dampfs</translation>
  </message>
  <message>
   <source>Friction model</source>
   <translation>Reibungsmodell</translation>
  </message>
  <message>
   <source>Friction of fittings</source>
   <translation>Reibung der Einbauteile</translation>
  </message>
  <message>
   <source>From a known load</source>
   <translation>Aus bekannter Last</translation>
  </message>
  <message>
   <source>From each building's outline, storeys, use and age. Known values win</source>
   <translation>Aus Umriss, Geschossen, Nutzung und Alter jedes Gebäudes. Bekannte Werte gehen vor</translation>
  </message>
  <message>
   <source>From its basin, at the plant's level, to its sprays. The basin then fixes the pressure. When empty, the circuit is closed.</source>
   <translation>Vom Becken auf Höhe der Zentrale bis zu den Düsen. Das Becken legt dann den Druck fest. Wenn leer, ist der Kreis geschlossen.</translation>
  </message>
  <message>
   <source>From materials</source>
   <translation>Aus Materialmengen</translation>
  </message>
  <message>
   <source>From node</source>
   <translation>Von Knoten</translation>
  </message>
  <message>
   <source>From the climate</source>
   <translation>Aus dem Klima</translation>
  </message>
  <message>
   <source>From the consumers, at peak load.</source>
   <translation>Von den Abnehmern, bei Spitzenlast.</translation>
  </message>
  <message>
   <source>From the plant to the critical consumer ({name}). The pump lifts {flow:.1f} kg/s from {inlet:.2f} to {outlet:.2f} bar(a).</source>
   <translation>Vom {Plant} zum Schlechtpunkt ({name}). Die Pumpe fördert {flow:.1f} kg/s von {inlet:.2f} auf {outlet:.2f} bar(a).</translation>
  </message>
  <message>
   <source>From the plant to {name}</source>
   <translation>Vom {Plant} bis {name}</translation>
  </message>
  <message>
   <source>From the plant, at {start}, to the critical consumer ({name}). It gets {end} and needs {least}.</source>
   <translation>Vom {Plant} mit {start} zum Schlechtpunkt ({name}). Dort kommen {end} an; nötig sind {least}.</translation>
  </message>
  <message>
   <source>From the surface to the casing.</source>
   <translation>Von der Oberfläche bis zum Mantelrohr.</translation>
  </message>
  <message>
   <source>From the traps</source>
   <translation>Aus den Kondensatableitern</translation>
  </message>
  <message>
   <source>From {plant} to the critical consumer ({name}), the way that most of its water takes. The pump lifts {flow:.1f} kg/s from {inlet:.2f} to {outlet:.2f} bar(a).</source>
   <translation>Von {plant} zum Schlechtpunkt ({name}), auf dem Weg, den das meiste Wasser nimmt. Die Pumpe fördert {flow:.1f} kg/s von {inlet:.2f} auf {outlet:.2f} bar(a).</translation>
  </message>
  <message>
   <source>Fuel fed</source>
   <translation>Eingespeister Brennstoff</translation>
  </message>
  <message>
   <source>Fuel load</source>
   <translation>Brennstofflast</translation>
  </message>
  <message>
   <source>Full-load hours</source>
   <translation>Vollbenutzungsstunden</translation>
  </message>
  <message>
   <source>Gain as a share of production</source>
   <translation>Wärmeeintrag als Anteil der Erzeugung</translation>
  </message>
  <message>
   <source>Gain as a share of the heat rejected</source>
   <translation>Wärmeeintrag als Anteil der rückgekühlten Wärme</translation>
  </message>
  <message>
   <source>Gap between two casings</source>
   <translation>Abstand zweier Mantelrohre</translation>
  </message>
  <message>
   <source>Gap in a line</source>
   <translation>Lücke in einer Linie</translation>
  </message>
  <message>
   <source>Gap in the elevations</source>
   <translation>Lücke in den Höhen</translation>
  </message>
  <message>
   <source>Gap of the steam pipes to their lower bound</source>
   <translation>Abstand der Dampfleitungen zu ihrer unteren Schranke</translation>
  </message>
  <message>
   <source>Gap to the lower bound</source>
   <translation>Abstand zur unteren Schranke</translation>
  </message>
  <message>
   <source>Gas</source>
   <translation>Gas</translation>
  </message>
  <message>
   <source>Gas and air</source>
   <translation>Gas und Luft</translation>
  </message>
  <message>
   <source>Gas main</source>
   <translation>Gasleitung</translation>
  </message>
  <message>
   <source>Gas network</source>
   <translation>Gasnetz</translation>
  </message>
  <message>
   <source>Gas or air plants that pipes of fixed size join now feed them together.</source>
   <translation>Gas- oder Drucklufteinspeisungen, die Rohre fester Größe verbinden, speisen diese jetzt gemeinsam.</translation>
  </message>
  <message>
   <source>Gas, oil, wood, coal, heat pump, electric or district, in English or German words.</source>
   <translation>Gas, Öl, Holz, Kohle, Wärmepumpe, Strom oder Fernwärme, auf Deutsch oder Englisch.</translation>
  </message>
  <message>
   <source>Gauge pressure at the plant</source>
   <translation>Überdruck am {Plant}</translation>
  </message>
  <message>
   <source>Gauge pressure meant?</source>
   <translation>Überdruck gemeint?</translation>
  </message>
  <message>
   <source>Gauge pressures need the altitude above the sea, and this plant lies at {z:.0f} m. Check the elevations and HEIGHT_UNIT, or enter absolute pressures.</source>
   <translation>Überdrücke brauchen die Höhe über dem Meer, und dieses {Plant} liegt auf {z:.0f} m. Prüfen Sie die Höhen und HEIGHT_UNIT, oder geben Sie absolute Drücke ein.</translation>
  </message>
  <message>
   <source>Geometric mean</source>
   <translation>Geometrisches Mittel</translation>
  </message>
  <message>
   <source>Geometry and elevations</source>
   <translation>Geometrie und Höhen</translation>
  </message>
  <message>
   <source>Germany 2026</source>
   <translation>Deutschland 2026</translation>
  </message>
  <message>
   <source>Give a line that you have drawn a class, such as service.</source>
   <translation>Geben Sie selbst gezeichneten Linien eine Klasse, etwa service.</translation>
  </message>
  <message>
   <source>Give each a heat exchanger in its basement and empty its height, or choose a higher pressure class. The field advice marks them.</source>
   <translation>Geben Sie jedem einen Wärmeübertrager im Keller und leeren Sie seine Höhe, oder wählen Sie eine höhere Druckstufe. Das Feld advice markiert sie.</translation>
  </message>
  <message>
   <source>Give each a pumping trap or a drain of its own. The field advice marks the pipes.</source>
   <translation>Sehen Sie je einen Pump-Kondensatableiter oder einen eigenen Ablauf vor. Das Feld advice markiert die Leitungen.</translation>
  </message>
  <message>
   <source>Give either pipes, or streets with their obstacles and existing pipes.</source>
   <translation>Geben Sie entweder Leitungen an oder Straßen mit ihren Hindernissen und vorhandenen Leitungen.</translation>
  </message>
  <message>
   <source>Give either u11, u22 and u12, or {columns}.</source>
   <translation>Geben Sie entweder u11, u22 und u12 oder {columns} an.</translation>
  </message>
  <message>
   <source>Give heat in MWh/a and peaks in kW. If the value is right, enter the floor area and the storeys that it is for.</source>
   <translation>Geben Sie Wärme in MWh/a und Spitzenlasten in kW an. Stimmt der Wert, tragen Sie die zugehörige Nutzfläche und Geschosszahl ein.</translation>
  </message>
  <message>
   <source>Give its flow or its capacity in a field.</source>
   <translation>Geben Sie seinen Durchfluss oder seine Leistung in einem Feld an.</translation>
  </message>
  <message>
   <source>Give its real head, in PUMP_HEAD_BAR or a station's set_head, to see who is short.</source>
   <translation>Geben Sie ihre wirkliche Förderhöhe an, in PUMP_HEAD_BAR oder im Feld set_head der Station, um zu sehen, wer unterversorgt ist.</translation>
  </message>
  <message>
   <source>Give the selected pipes this size and design again</source>
   <translation>Den gewählten Leitungen diese Nennweite geben und neu auslegen</translation>
  </message>
  <message>
   <source>Give the spreadsheet a name that ends in .xlsx or .csv.</source>
   <translation>Geben Sie der Tabelle einen Namen, der auf .xlsx oder .csv endet.</translation>
  </message>
  <message>
   <source>Gives the flows, pressures and temperatures of a network with given sizes, closed rings and several plants, and checks every limit as a design does. It also says how much more load each place can take, and how much each pipe's failure cuts off.</source>
   <translation>Berechnet Durchflüsse, Drücke und Temperaturen eines Netzes mit gegebenen Nennweiten, geschlossenen Ringen und mehreren {Plant}en und prüft jede Grenze wie eine Auslegung. Zeigt auch, wie viel Last jeder Ort noch aufnehmen kann und wie viel der Ausfall jeder Leitung abschneidet.</translation>
  </message>
  <message>
   <source>Goal of the route</source>
   <translation>Ziel der Trassierung</translation>
  </message>
  <message>
   <source>Grade the trench towards a drain. The field advice marks the pipes.</source>
   <translation>Geben Sie dem Graben Gefälle zu einer Entleerung. Das Feld advice markiert die Leitungen.</translation>
  </message>
  <message>
   <source>Gradient</source>
   <translation>Druckgefälle</translation>
  </message>
  <message>
   <source>Gradient that the saving is measured against</source>
   <translation>Druckgefälle, an dem die Ersparnis gemessen wird</translation>
  </message>
  <message>
   <source>Grant</source>
   <translation>Förderung</translation>
  </message>
  <message>
   <source>Grant for that heat pump</source>
   <translation>Förderung dieser Wärmepumpe</translation>
  </message>
  <message>
   <source>Grants</source>
   <translation>Fördermittel</translation>
  </message>
  <message>
   <source>Grants and fees</source>
   <translation>Förderung und Beiträge</translation>
  </message>
  <message>
   <source>Gravel [m³]</source>
   <translation>Kies [m³]</translation>
  </message>
  <message>
   <source>Greatest capacity of the trap</source>
   <translation>Größte Leistung des Ableiters</translation>
  </message>
  <message>
   <source>Greatest differential at a consumer</source>
   <translation>Größter Differenzdruck beim Abnehmer</translation>
  </message>
  <message>
   <source>Greatest distance between anchors</source>
   <translation>Größter Abstand der Festpunkte</translation>
  </message>
  <message>
   <source>Greatest distance between drip legs</source>
   <translation>Größter Abstand der Entwässerungen</translation>
  </message>
  <message>
   <source>Greatest expansion between anchors</source>
   <translation>Größte Dehnung zwischen Festpunkten</translation>
  </message>
  <message>
   <source>Greatest gradient in mains</source>
   <translation>Größtes Druckgefälle in Hauptleitungen</translation>
  </message>
  <message>
   <source>Ground</source>
   <translation>Boden</translation>
  </message>
  <message>
   <source>Ground and foam</source>
   <translation>Boden und Schaum</translation>
  </message>
  <message>
   <source>Ground temperature</source>
   <translation>Bodentemperatur</translation>
  </message>
  <message>
   <source>Groundwater field</source>
   <translation>Feld des Grundwassers</translation>
  </message>
  <message>
   <source>Group</source>
   <translation>Gruppe</translation>
  </message>
  <message>
   <source>Guyer allows smaller pipes only in manholes. At most the least size of mains.</source>
   <translation>Guyer erlaubt kleinere Rohre nur in Schächten. Höchstens die kleinste Nennweite der Hauptleitungen.</translation>
  </message>
  <message>
   <source>HEATING_LIMIT_C must lie between DESIGN_OUTDOOR_C and INDOOR_TEMP_C.</source>
   <translation>HEATING_LIMIT_C muss zwischen DESIGN_OUTDOOR_C und INDOOR_TEMP_C liegen.</translation>
  </message>
  <message>
   <source>HEIGHT_SOURCE asks for {source}, but that gives no elevations. Add them, or choose auto.</source>
   <translation>HEIGHT_SOURCE verlangt Höhen aus {source}, dort gibt es aber keine. Ergänzen Sie sie oder wählen Sie auto.</translation>
  </message>
  <message>
   <source>Head of the condensate pump</source>
   <translation>Förderhöhe der Kondensatpumpe</translation>
  </message>
  <message>
   <source>Heat cost</source>
   <translation>Wärmekosten</translation>
  </message>
  <message>
   <source>Heat cost left to the tariff</source>
   <translation>Wärmekosten für den Tarif</translation>
  </message>
  <message>
   <source>Heat cost of a typical house</source>
   <translation>Wärmekosten eines typischen Hauses</translation>
  </message>
  <message>
   <source>Heat cost of a typical house, high end</source>
   <translation>Wärmekosten eines typischen Hauses, oberer Wert</translation>
  </message>
  <message>
   <source>Heat cost of a typical house, low end</source>
   <translation>Wärmekosten eines typischen Hauses, unterer Wert</translation>
  </message>
  <message>
   <source>Heat cost with fees and standing charges</source>
   <translation>Wärmekosten mit Anschlussbeiträgen und Grundpreis</translation>
  </message>
  <message>
   <source>Heat cost, high end</source>
   <translation>Wärmekosten, oberer Wert</translation>
  </message>
  <message>
   <source>Heat cost, low end</source>
   <translation>Wärmekosten, unterer Wert</translation>
  </message>
  <message>
   <source>Heat demand</source>
   <translation>Wärmebedarf</translation>
  </message>
  <message>
   <source>Heat density</source>
   <translation>Wärmedichte</translation>
  </message>
  <message>
   <source>Heat fed</source>
   <translation>Eingespeiste Wärme</translation>
  </message>
  <message>
   <source>Heat for consumers</source>
   <translation>Wärme für Abnehmer</translation>
  </message>
  <message>
   <source>Heat for make-up water</source>
   <translation>Wärme für Nachspeisewasser</translation>
  </message>
  <message>
   <source>Heat from the plant at peak</source>
   <translation>Erzeugung bei Spitzenlast</translation>
  </message>
  <message>
   <source>Heat from the plant at this pipe</source>
   <translation>Wärme vom {Plant} an dieser Leitung</translation>
  </message>
  <message>
   <source>Heat gain</source>
   <translation>Wärmeeintrag</translation>
  </message>
  <message>
   <source>Heat gain at peak</source>
   <translation>Wärmeeintrag bei Spitzenlast</translation>
  </message>
  <message>
   <source>Heat gain of the return</source>
   <translation>Wärmeeintrag in den Rücklauf</translation>
  </message>
  <message>
   <source>Heat gain of the supply</source>
   <translation>Wärmeeintrag in den Vorlauf</translation>
  </message>
  <message>
   <source>Heat gains and the heat of friction cost the same.</source>
   <translation>Wärmeeinträge und Reibungswärme kosten dasselbe.</translation>
  </message>
  <message>
   <source>Heat loss</source>
   <translation>Wärmeverlust</translation>
  </message>
  <message>
   <source>Heat loss at peak</source>
   <translation>Wärmeverlust bei Spitzenlast</translation>
  </message>
  <message>
   <source>Heat loss of the condensate</source>
   <translation>Wärmeverlust des Kondensats</translation>
  </message>
  <message>
   <source>Heat loss of the return</source>
   <translation>Wärmeverlust des Rücklaufs</translation>
  </message>
  <message>
   <source>Heat loss of the steam</source>
   <translation>Wärmeverlust des Dampfs</translation>
  </message>
  <message>
   <source>Heat loss of the supply</source>
   <translation>Wärmeverlust des Vorlaufs</translation>
  </message>
  <message>
   <source>Heat lost</source>
   <translation>Wärmeverluste</translation>
  </message>
  <message>
   <source>Heat lost with condensate and flash steam</source>
   <translation>Wärmeverlust mit Kondensat und Nachdampf</translation>
  </message>
  <message>
   <source>Heat of a typical house</source>
   <translation>Wärme eines typischen Hauses</translation>
  </message>
  <message>
   <source>Heat price</source>
   <translation>Wärmepreis</translation>
  </message>
  <message>
   <source>Heat pump</source>
   <translation>Wärmepumpe</translation>
  </message>
  <message>
   <source>Heat rejected</source>
   <translation>Rückgekühlte Wärme</translation>
  </message>
  <message>
   <source>Heat rejected at peak</source>
   <translation>Rückgekühlte Wärme bei Spitzenlast</translation>
  </message>
  <message>
   <source>Heat sales</source>
   <translation>Wärmeerlöse</translation>
  </message>
  <message>
   <source>Heat tariff</source>
   <translation>Arbeitspreis</translation>
  </message>
  <message>
   <source>Heat that rests on guessed storeys</source>
   <translation>Wärme aus vermuteten Geschosszahlen</translation>
  </message>
  <message>
   <source>HeatMains failed ({reason}). Please report the log.</source>
   <translation>In HeatMains trat ein Fehler auf ({reason}). Bitte melden Sie das Protokoll.</translation>
  </message>
  <message>
   <source>HeatMains needs Python packages that are missing or too old: {packages}. {remedy} Then restart QGIS.</source>
   <translation>HeatMains braucht Python-Pakete, die fehlen oder zu alt sind: {packages}. {remedy} Starten Sie QGIS danach neu.</translation>
  </message>
  <message>
   <source>Heated buildings</source>
   <translation>Beheizte Gebäude</translation>
  </message>
  <message>
   <source>Heated buildings: {heated}, with {heat}. Unheated: {unheated}. Warnings: {warnings}. The loads are estimates: check the large ones, then press Design.</source>
   <translation>Beheizte Gebäude: {heated}, mit {heat}. Unbeheizt: {unheated}. Warnungen: {warnings}. Die Lasten sind geschätzt: Prüfen Sie die großen und drücken Sie dann Auslegen.</translation>
  </message>
  <message>
   <source>Heated floor area</source>
   <translation>Beheizte Nutzfläche</translation>
  </message>
  <message>
   <source>Heated m². Empty values are estimated.</source>
   <translation>Beheizte m². Leere Werte werden geschätzt.</translation>
  </message>
  <message>
   <source>Heating assumed</source>
   <translation>Heizung angenommen</translation>
  </message>
  <message>
   <source>Heating limit</source>
   <translation>Heizgrenze</translation>
  </message>
  <message>
   <source>Heating of the typical house today</source>
   <translation>Heutige Heizung des typischen Hauses</translation>
  </message>
  <message>
   <source>Heating plant</source>
   <translation>{Plant}</translation>
  </message>
  <message>
   <source>Heating today</source>
   <translation>Heutige Heizung</translation>
  </message>
  <message>
   <source>Heating value</source>
   <translation>Heizwert</translation>
  </message>
  <message>
   <source>Heating without the network</source>
   <translation>Heizen ohne das Netz</translation>
  </message>
  <message>
   <source>Height field</source>
   <translation>Feld der Höhe</translation>
  </message>
  <message>
   <source>Height of the riser</source>
   <translation>Höhe des Höhensprungs</translation>
  </message>
  <message>
   <source>High end</source>
   <translation>Oberes Ende</translation>
  </message>
  <message>
   <source>High heat loss</source>
   <translation>Hoher Wärmeverlust</translation>
  </message>
  <message>
   <source>Highest allowed</source>
   <translation>Höchstdruck</translation>
  </message>
  <message>
   <source>Highest allowed: {limit:g} {unit}</source>
   <translation>Höchstens zulässig: {limit:g} {unit}</translation>
  </message>
  <message>
   <source>Highest gauge pressure</source>
   <translation>Höchster Überdruck</translation>
  </message>
  <message>
   <source>Highest head of a condensate pump</source>
   <translation>Größte Förderhöhe einer Kondensatpumpe</translation>
  </message>
  <message>
   <source>Highest pressure</source>
   <translation>Höchster Druck</translation>
  </message>
  <message>
   <source>Highest pump head</source>
   <translation>Größte Förderhöhe</translation>
  </message>
  <message>
   <source>Highest supply temperature at a consumer</source>
   <translation>Höchste Vorlauftemperatur beim Abnehmer</translation>
  </message>
  <message>
   <source>Highest velocity</source>
   <translation>Höchste Geschwindigkeit</translation>
  </message>
  <message>
   <source>Highest velocity in the condensate line</source>
   <translation>Höchste Geschwindigkeit in der Kondensatleitung</translation>
  </message>
  <message>
   <source>Holding pressure</source>
   <translation>Haltedruck</translation>
  </message>
  <message>
   <source>Holds the pressure</source>
   <translation>Hält den Druck</translation>
  </message>
  <message>
   <source>Hospital or care home</source>
   <translation>Krankenhaus oder Heim</translation>
  </message>
  <message>
   <source>Hot water</source>
   <translation>Heizwasser</translation>
  </message>
  <message>
   <source>Hot water heaters</source>
   <translation>Warmwasserbereitung</translation>
  </message>
  <message>
   <source>Hot water is added for the estimated dwellings.</source>
   <translation>Für die geschätzten Wohnungen kommt Warmwasser hinzu.</translation>
  </message>
  <message>
   <source>Hot water keeps the return warm in summer. At most the design return.</source>
   <translation>Warmwasser hält den Rücklauf im Sommer warm. Höchstens der Auslegungsrücklauf.</translation>
  </message>
  <message>
   <source>Hotel</source>
   <translation>Hotel</translation>
  </message>
  <message>
   <source>Hourly values</source>
   <translation>Stundenwerte</translation>
  </message>
  <message>
   <source>Hours of the year</source>
   <translation>Stunden des Jahres</translation>
  </message>
  <message>
   <source>House</source>
   <translation>Einfamilienhaus</translation>
  </message>
  <message>
   <source>House stations</source>
   <translation>Hausstationen</translation>
  </message>
  <message>
   <source>Households</source>
   <translation>Haushalte</translation>
  </message>
  <message>
   <source>How long surface water stays in the soil: long, short, none.</source>
   <translation>Wie lange Oberflächenwasser im Boden bleibt: lang, kurz, kein.</translation>
  </message>
  <message>
   <source>How often the water table is above the trench bottom (frequent, occasional, never), or its least depth in metres.</source>
   <translation>Wie oft der Grundwasserspiegel über der Grabensohle steht (häufig, gelegentlich, nie), oder sein geringster Flurabstand in Metern.</translation>
  </message>
  <message>
   <source>How the buildings were chosen</source>
   <translation>Wie die Gebäude gewählt wurden</translation>
  </message>
  <message>
   <source>How the ranges were made</source>
   <translation>Wie die Spannen entstehen</translation>
  </message>
  <message>
   <source>IWU 2026</source>
   <translation>IWU 2026</translation>
  </message>
  <message>
   <source>Ideal</source>
   <translation>Ideal</translation>
  </message>
  <message>
   <source>Idle booster</source>
   <translation>Pumpstation ohne Aufgabe</translation>
  </message>
  <message>
   <source>If 0 stands for unknown, empty those cells.</source>
   <translation>Wenn 0 für unbekannt steht, leeren Sie diese Zellen.</translation>
  </message>
  <message>
   <source>If a pipe can pass here, draw the missing piece into the streets layer.</source>
   <translation>Wenn hier eine Leitung liegen kann, zeichnen Sie das fehlende Stück in den Straßenlayer.</translation>
  </message>
  <message>
   <source>If each is a pipe of its own, lower the widest gap between doubled lines.</source>
   <translation>Ist jede eine eigene Leitung, senken Sie den größten Abstand doppelt gezeichneter Linien.</translation>
  </message>
  <message>
   <source>If each is a trench of its own, lower the widest gap between supply and return lines.</source>
   <translation>Ist jede ein eigener Graben, verringern Sie den größten Abstand zwischen Vor- und Rücklauflinie.</translation>
  </message>
  <message>
   <source>If it has all its storeys throughout, correct or delete those parts.</source>
   <translation>Wenn es überall alle Geschosse hat, korrigieren oder löschen Sie diese Bauteile.</translation>
  </message>
  <message>
   <source>If it is heated, enter its present use or a known load.</source>
   <translation>Wenn es beheizt ist, tragen Sie seine heutige Nutzung oder eine bekannte Last ein.</translation>
  </message>
  <message>
   <source>If it is meant to run, take its mark away.</source>
   <translation>Wenn es laufen soll, entfernen Sie seine Markierung.</translation>
  </message>
  <message>
   <source>If it was meant as gauge pressure, enter {limit:.2f}, or use the gauge settings.</source>
   <translation>Falls Überdruck gemeint war, geben Sie {limit:.2f} ein, oder verwenden Sie die Einstellungen für Überdruck.</translation>
  </message>
  <message>
   <source>If no network pays</source>
   <translation>Wenn sich kein Netz lohnt</translation>
  </message>
  <message>
   <source>If rated_bar is a pump's head, add its rated flow in a field rated_m3h.</source>
   <translation>Ist rated_bar die Förderhöhe einer Pumpe, ergänzen Sie ihren Nennvolumenstrom in einem Feld rated_m3h.</translation>
  </message>
  <message>
   <source>If that is only the drawing's level, add a DEM or elevation fields.</source>
   <translation>Ist das nur die Zeichenebene, ergänzen Sie ein Geländemodell oder Höhenfelder.</translation>
  </message>
  <message>
   <source>If the scheme must bear those costs, add them to STAFF_COST_A.</source>
   <translation>Muss das Vorhaben diese Kosten tragen, rechnen Sie sie zu STAFF_COST_A hinzu.</translation>
  </message>
  <message>
   <source>If the sizes are outer diameters, such as 63 or 110, set CATALOGUE to pe100_od.</source>
   <translation>Sind die Größen Außendurchmesser wie 63 oder 110, setzen Sie CATALOGUE auf pe100_od.</translation>
  </message>
  <message>
   <source>If the sum is for those too, estimate from the layer that has all buildings.</source>
   <translation>Gilt die Summe auch für diese, schätzen Sie mit dem Layer, der alle Gebäude enthält.</translation>
  </message>
  <message>
   <source>If they are feet, set the unit of elevations.</source>
   <translation>Falls es Fuß sind, stellen Sie die Einheit der Höhen ein.</translation>
  </message>
  <message>
   <source>If they are missing values, set the meaning of elevation 0.</source>
   <translation>Falls es Fehlwerte sind, stellen Sie die Bedeutung der Höhe 0 ein.</translation>
  </message>
  <message>
   <source>If they are separate buildings, correct the outlines.</source>
   <translation>Wenn es getrennte Gebäude sind, korrigieren Sie die Umrisse.</translation>
  </message>
  <message>
   <source>If they are unheated, enter 0 as their heat.</source>
   <translation>Wenn sie unbeheizt sind, tragen Sie 0 als ihre Wärme ein.</translation>
  </message>
  <message>
   <source>If they do not exist, correct the storeys of the building or of its parts.</source>
   <translation>Wenn es sie nicht gibt, korrigieren Sie die Geschosse des Gebäudes oder seiner Bauteile.</translation>
  </message>
  <message>
   <source>If they exist, correct the storeys of the building or of its parts.</source>
   <translation>Wenn es sie gibt, korrigieren Sie die Geschosse des Gebäudes oder seiner Bauteile.</translation>
  </message>
  <message>
   <source>If they should meet, add a vertex to both.</source>
   <translation>Sollen sie sich treffen, fügen Sie beiden einen Stützpunkt hinzu.</translation>
  </message>
  <message>
   <source>If they should not meet, lower the snapping distance.</source>
   <translation>Sollen sie sich nicht treffen, verringern Sie die Fangweite.</translation>
  </message>
  <message>
   <source>If they stand the plant's, their reducing valves need no safety valves.</source>
   <translation>Halten sie den Druck des {Plant}s aus, brauchen ihre Druckminderer keine Sicherheitsventile.</translation>
  </message>
  <message>
   <source>If you meant such a value, enter it in the panel, or name it in a script that gives only the settings you chose.</source>
   <translation>Wenn Sie einen solchen Wert meinen, geben Sie ihn im Bedienfeld ein oder in einem Skript, das nur die gewählten Einstellungen nennt.</translation>
  </message>
  <message>
   <source>Import…</source>
   <translation>Importieren…</translation>
  </message>
  <message>
   <source>In MWh, beside a peak in the load field. Empty values use the full-load hours.</source>
   <translation>In MWh, neben einer Spitzenlast im Lastfeld. Leere Werte nutzen die Vollbenutzungsstunden.</translation>
  </message>
  <message>
   <source>In MWh. Empty values are estimated.</source>
   <translation>In MWh. Leere Werte werden geschätzt.</translation>
  </message>
  <message>
   <source>In a large network with delivered flows, the gap is now proved for the final flows, and some sizes may differ.</source>
   <translation>In einem großen Netz mit gelieferten Massenströmen wird der Abstand zur unteren Schranke jetzt für die endgültigen Massenströme bewiesen; einzelne Nennweiten können abweichen.</translation>
  </message>
  <message>
   <source>In a simulation at another load, the plant's own drop now follows the flow.</source>
   <translation>In einer Simulation bei anderer Last folgt der Druckverlust im {Plant} jetzt dem Durchfluss.</translation>
  </message>
  <message>
   <source>In a tunnel or on a bridge</source>
   <translation>Im Tunnel oder auf einer Brücke</translation>
  </message>
  <message>
   <source>In bar(a). Empty values use the general setting.</source>
   <translation>In bar(a). Leere Werte nehmen die allgemeine Einstellung.</translation>
  </message>
  <message>
   <source>In bar(g). A value replaces the consumer's other least pressures.</source>
   <translation>In bar(g). Ein Wert ersetzt die anderen Mindestdrücke des Abnehmers.</translation>
  </message>
  <message>
   <source>In bar. Empty values use the general setting.</source>
   <translation>In bar. Für leere Werte gilt die allgemeine Einstellung.</translation>
  </message>
  <message>
   <source>In kW, all at one time. With loads in kg/s, both flow and heat are then fixed.</source>
   <translation>In kW, alle zur selben Zeit. Bei Lasten in kg/s stehen dann Durchfluss und Wärme fest.</translation>
  </message>
  <message>
   <source>In kW, all at one time. With loads in kg/s, both flow and load are then fixed.</source>
   <translation>In kW, alle zum selben Zeitpunkt. Bei Lasten in kg/s stehen dann Massenstrom und Leistung fest.</translation>
  </message>
  <message>
   <source>In kW. Empty values are estimated.</source>
   <translation>In kW. Leere Werte werden geschätzt.</translation>
  </message>
  <message>
   <source>In kW; 0 stops a plant. A design stays below it. In a simulation a plant feeds so much, unless it holds the pressure.</source>
   <translation>In kW; 0 schaltet ein {Plant} ab. Eine Auslegung bleibt darunter. In einer Simulation speist ein {Plant} so viel ein, sofern es nicht den Druck hält.</translation>
  </message>
  <message>
   <source>In kW; 0 stops a plant. In a design each plant feeds those nearest to it, and is checked. In a simulation a plant feeds so much, unless it holds the pressure.</source>
   <translation>In kW; 0 schaltet eine Anlage ab. In der Auslegung versorgt jede Anlage die nächstgelegenen Abnehmer und wird geprüft. In der Simulation speist sie so viel ein, sofern sie nicht den Druck hält.</translation>
  </message>
  <message>
   <source>In metres, where storeys are missing. When empty, height.</source>
   <translation>In Metern, wo die Geschosszahl fehlt. Wenn leer, height.</translation>
  </message>
  <message>
   <source>In metres. Overrides the length measured along the slope.</source>
   <translation>In Metern. Ersetzt die entlang des Geländes gemessene Länge.</translation>
  </message>
  <message>
   <source>In pe100_od a size is the outer diameter, so 32 is PE 32, and gas mains are at least PE 63 under the rules of practice. In the others it is the DN, so 32 is PE 40.</source>
   <translation>In pe100_od ist die Größe der Außendurchmesser: 32 ist PE 32, und Gashauptleitungen haben nach den Regeln der Praxis mindestens PE 63. In den anderen ist sie die DN: 32 ist PE 40.</translation>
  </message>
  <message>
   <source>In this state the network breaks limits.</source>
   <translation>In diesem Zustand verletzt das Netz Grenzwerte.</translation>
  </message>
  <message>
   <source>In °C at peak load. Empty values use the general setting.</source>
   <translation>In °C bei Spitzenlast. Leere Werte nutzen die allgemeine Einstellung.</translation>
  </message>
  <message>
   <source>In °C. Empty values use the general setting.</source>
   <translation>In °C. Leere Werte nutzen die allgemeine Einstellung.</translation>
  </message>
  <message>
   <source>In Ω·cm.</source>
   <translation>In Ω·cm.</translation>
  </message>
  <message>
   <source>Income from heat</source>
   <translation>Wärmeerlöse</translation>
  </message>
  <message>
   <source>Indicative.</source>
   <translation>Richtwert.</translation>
  </message>
  <message>
   <source>Indicative. Enter 0 if the heat is bought in.</source>
   <translation>Richtwert. Geben Sie 0 ein, wenn die Wärme zugekauft wird.</translation>
  </message>
  <message>
   <source>Indoor temperature</source>
   <translation>Raumtemperatur</translation>
  </message>
  <message>
   <source>Industrial building</source>
   <translation>Gewerbebau</translation>
  </message>
  <message>
   <source>Input</source>
   <translation>Eingabe</translation>
  </message>
  <message>
   <source>Input feature</source>
   <translation>Eingabeobjekt</translation>
  </message>
  <message>
   <source>Input layer</source>
   <translation>Eingabelayer</translation>
  </message>
  <message>
   <source>Inspect</source>
   <translation>Prüfen</translation>
  </message>
  <message>
   <source>Inspect layers</source>
   <translation>Layer prüfen</translation>
  </message>
  <message>
   <source>Inspection</source>
   <translation>Prüfung</translation>
  </message>
  <message>
   <source>Install QGIS 3.44 or later from qgis.org: the macOS installers up to 3.40 hold packages that are too old.</source>
   <translation>Installieren Sie QGIS 3.44 oder neuer von qgis.org: Die macOS-Installer bis 3.40 enthalten zu alte Pakete.</translation>
  </message>
  <message>
   <source>Install the system packages {names}.</source>
   <translation>Installieren Sie die Systempakete {names}.</translation>
  </message>
  <message>
   <source>Instantaneous</source>
   <translation>Im Durchfluss</translation>
  </message>
  <message>
   <source>Insurance</source>
   <translation>Versicherung</translation>
  </message>
  <message>
   <source>Interest rate</source>
   <translation>Zinssatz</translation>
  </message>
  <message>
   <source>Interlock the pumps, so that those beyond a stopped one stop too, and fit a safety valve.</source>
   <translation>Verriegeln Sie die Pumpen so, dass mit einer auch die dahinter abschalten, und sehen Sie ein Sicherheitsventil vor.</translation>
  </message>
  <message>
   <source>Interlock the pumps, so that those beyond a stopped one stop too. Or hold a higher pressure at the pump inlet.</source>
   <translation>Verriegeln Sie die Pumpen so, dass mit einer auch die dahinter abschalten. Oder halten Sie am Pumpeneintritt einen höheren Druck.</translation>
  </message>
  <message>
   <source>Investment</source>
   <translation>Investition</translation>
  </message>
  <message>
   <source>Investment and replacements</source>
   <translation>Investition und Ersatz</translation>
  </message>
  <message>
   <source>Investment before grants</source>
   <translation>Investition vor Förderung</translation>
  </message>
  <message>
   <source>Investment in pipes</source>
   <translation>Investition in Leitungen</translation>
  </message>
  <message>
   <source>Investment in pipes and pump</source>
   <translation>Investition in Leitungen und Pumpe</translation>
  </message>
  <message>
   <source>Investment in pipes, drip legs and pump</source>
   <translation>Investition in Leitungen, Entwässerungen und Pumpe</translation>
  </message>
  <message>
   <source>Investment in pipes, pumps and stations</source>
   <translation>Investition in Leitungen, Pumpen und Stationen</translation>
  </message>
  <message>
   <source>Investment in the condensate line</source>
   <translation>Investition in die Kondensatleitung</translation>
  </message>
  <message>
   <source>Investment in the steam pipe</source>
   <translation>Investition in die Dampfleitung</translation>
  </message>
  <message>
   <source>Investment model</source>
   <translation>Investitionsmodell</translation>
  </message>
  <message>
   <source>Investment per metre</source>
   <translation>Investition je Meter</translation>
  </message>
  <message>
   <source>Isolation valve</source>
   <translation>Absperrung</translation>
  </message>
  <message>
   <source>Isothermal power</source>
   <translation>Isotherme Leistung</translation>
  </message>
  <message>
   <source>It cannot be opened ({reason}). Check the path.</source>
   <translation>Sie lässt sich nicht öffnen ({reason}). Prüfen Sie den Pfad.</translation>
  </message>
  <message>
   <source>It counts in the pump head.</source>
   <translation>Er zählt zur Förderhöhe.</translation>
  </message>
  <message>
   <source>It does not take the scenario's filter “{filter}”. Restore the fields that the filter names, or keep the scenario anew.</source>
   <translation>Er nimmt den Filter „{filter}“ des Szenarios nicht an. Stellen Sie die Felder wieder her, die der Filter nennt, oder merken Sie das Szenario neu.</translation>
  </message>
  <message>
   <source>It has changed since the design. Design it again first.</source>
   <translation>Es wurde seit der Auslegung geändert. Legen Sie zuerst neu aus.</translation>
  </message>
  <message>
   <source>It has more than {limit:,} features. Filter it, or design one district at a time.</source>
   <translation>Er hat mehr als {limit:,} Objekte. Filtern Sie ihn oder legen Sie ein Gebiet nach dem anderen aus.</translation>
  </message>
  <message>
   <source>It has no buildings. Choose a layer of outlines, and check its filter.</source>
   <translation>Er enthält keine Gebäude. Wählen Sie einen Layer mit Umrissen und prüfen Sie seinen Filter.</translation>
  </message>
  <message>
   <source>It has no field named kind. Add one that says booster or exchanger.</source>
   <translation>Es gibt kein Feld namens kind. Legen Sie eines an, das booster oder exchanger enthält.</translation>
  </message>
  <message>
   <source>It has no field “{name}”.</source>
   <translation>Er hat kein Feld „{name}“.</translation>
  </message>
  <message>
   <source>It has no field “{name}”. Choose another as {label} (under {group}).</source>
   <translation>Er hat kein Feld „{name}“. Wählen Sie ein anderes als {label} (unter {group}).</translation>
  </message>
  <message>
   <source>It has no usable CRS. Assign the CRS that its coordinates are in.</source>
   <translation>Er hat kein nutzbares KBS. Weisen Sie das KBS seiner Koordinaten zu.</translation>
  </message>
  <message>
   <source>It has no usable lines. Check its filter and selection.</source>
   <translation>Er enthält keine nutzbaren Linien. Prüfen Sie Filter und Auswahl.</translation>
  </message>
  <message>
   <source>It has nothing there. Click closer.</source>
   <translation>Er hat dort kein Objekt. Klicken Sie näher daran.</translation>
  </message>
  <message>
   <source>It has unsaved edits. Save or discard them first.</source>
   <translation>Er hat ungespeicherte Änderungen. Speichern oder verwerfen Sie diese zuerst.</translation>
  </message>
  <message>
   <source>It is a design for another medium. Press Design first, or choose none as Design to simulate (under Simulation).</source>
   <translation>Das ist eine Auslegung für ein anderes Medium. Legen Sie zuerst neu aus, oder wählen Sie unter Simulation keine zu simulierende Auslegung.</translation>
  </message>
  <message>
   <source>It is a table without geometry. Choose a layer that shows on the map: load a CSV file with its X and Y fields, or join the table to such a layer.</source>
   <translation>Es ist eine Tabelle ohne Geometrie. Wählen Sie einen Layer, der auf der Karte erscheint: Laden Sie eine CSV-Datei mit ihren X- und Y-Feldern oder verknüpfen Sie die Tabelle mit einem solchen Layer.</translation>
  </message>
  <message>
   <source>It is a table without geometry. Give its features points, lines or polygons.</source>
   <translation>Es ist eine Tabelle ohne Geometrie. Geben Sie den Objekten Punkte, Linien oder Flächen.</translation>
  </message>
  <message>
   <source>It is cheaper than {other}.</source>
   <translation>Es ist günstiger als {other}.</translation>
  </message>
  <message>
   <source>It is dearer than {other}.</source>
   <translation>Es ist teurer als {other}.</translation>
  </message>
  <message>
   <source>It is divided by the boiler's efficiency. Heat from woodchips gives about 45.</source>
   <translation>Wird durch den Nutzungsgrad des Kessels geteilt. Wärme aus Hackschnitzeln ergibt etwa 45.</translation>
  </message>
  <message>
   <source>It is from an earlier version. Press Design to be sure that it is current.</source>
   <translation>Das Ergebnis stammt aus einer früheren Version. Klicken Sie auf Auslegen, damit es sicher aktuell ist.</translation>
  </message>
  <message>
   <source>It is larger than {size} MB. Pick the right file.</source>
   <translation>Sie ist größer als {size} MB. Wählen Sie die richtige Datei.</translation>
  </message>
  <message>
   <source>It is no longer in the project. Choose another as {label}, or none.</source>
   <translation>Er ist nicht mehr im Projekt. Wählen Sie als {label} einen anderen oder keinen.</translation>
  </message>
  <message>
   <source>It is not valid CSV ({reason}). Save it again.</source>
   <translation>Sie ist kein gültiges CSV ({reason}). Speichern Sie sie neu.</translation>
  </message>
  <message>
   <source>It is out of date, and keeps the sizes that it has.</source>
   <translation>Sie ist veraltet und behält ihre Nennweiten.</translation>
  </message>
  <message>
   <source>It is read-only. Save a copy as a GeoPackage, and design that.</source>
   <translation>Er ist schreibgeschützt. Speichern Sie eine Kopie als GeoPackage und legen Sie diese aus.</translation>
  </message>
  <message>
   <source>It must not hold a pressure of its own. To keep them apart, mark a pipe between them as shut.</source>
   <translation>Es darf keinen eigenen Druck halten. Um beide zu trennen, markieren Sie eine Leitung dazwischen als abgesperrt.</translation>
  </message>
  <message>
   <source>It needs another filter, but has unsaved edits. Save or discard them first.</source>
   <translation>Er braucht einen anderen Filter, hat aber ungespeicherte Änderungen. Speichern oder verwerfen Sie diese zuerst.</translation>
  </message>
  <message>
   <source>It needs new fields. Save or discard its edits first.</source>
   <translation>Er braucht neue Felder. Speichern oder verwerfen Sie zuerst seine Änderungen.</translation>
  </message>
  <message>
   <source>It refused the change, and is as it was. Check its fields.</source>
   <translation>Er hat die Änderung abgelehnt und ist unverändert. Prüfen Sie seine Felder.</translation>
  </message>
  <message>
   <source>It rests on: {assumed}. All amounts are without tax. The ranges allow for errors in loads, prices and the connection rate.</source>
   <translation>Grundlagen: {assumed}. Alle Beträge sind netto. Die Spannen berücksichtigen Fehler bei Lasten, Preisen und Anschlussquote.</translation>
  </message>
  <message>
   <source>It shows no roof above the elevation model. Check the extent and the CRS of both, and that they are not swapped.</source>
   <translation>Es zeigt kein Dach über dem Geländemodell. Prüfen Sie Ausdehnung und KBS beider, und ob sie vertauscht sind.</translation>
  </message>
  <message>
   <source>Its cells of {cell:.3g} m are too coarse to show buildings. Choose a surface model with cells of at most {limit:g} m, or none.</source>
   <translation>Seine Zellen von {cell:.3g} m sind zu grob für Gebäude. Wählen Sie ein Oberflächenmodell mit Zellen von höchstens {limit:g} m oder keines.</translation>
  </message>
  <message>
   <source>Its coordinates do not fit its CRS. Assign the CRS that they are really in.</source>
   <translation>Seine Koordinaten passen nicht zu seinem KBS. Weisen Sie das richtige KBS zu.</translation>
  </message>
  <message>
   <source>Its cost by load</source>
   <translation>Ihre Kosten je Leistung</translation>
  </message>
  <message>
   <source>Its exchangers and boosters, which Simulate takes in place of the form's.</source>
   <translation>Ihre Netztrennungen und Pumpstationen, die Simulieren statt der des Formulars nimmt.</translation>
  </message>
  <message>
   <source>Its field “{name}” is calculated or joined, and cannot be written. Choose a field of its own.</source>
   <translation>Sein Feld „{name}“ ist berechnet oder verknüpft und lässt sich nicht beschreiben. Wählen Sie ein eigenes Feld des Layers.</translation>
  </message>
  <message>
   <source>Its net present value over {years:g} years is about {npv}.</source>
   <translation>Der Kapitalwert über {years:g} Jahre beträgt rund {npv}.</translation>
  </message>
  <message>
   <source>Its own pump overcomes as much on the far side.</source>
   <translation>Seine eigene Pumpe überwindet auf der anderen Seite ebenso viel.</translation>
  </message>
  <message>
   <source>Its prices add to those of the steam pipe.</source>
   <translation>Seine Preise kommen zu denen der Dampfleitung hinzu.</translation>
  </message>
  <message>
   <source>Its sizes are outer diameters. If yours are nominal bores, such as 80 or 100, set CATALOGUE to pe100 or coated_steel.</source>
   <translation>Seine Größen sind Außendurchmesser. Sind Ihre Nennweiten wie 80 oder 100, setzen Sie CATALOGUE auf pe100 oder coated_steel.</translation>
  </message>
  <message>
   <source>Its supply of {supply:g} °C is not at least 1 K colder than the return of {back:g} °C. Correct it, or raise RETURN_TEMP_C.</source>
   <translation>Der Vorlauf von {supply:g} °C ist nicht mindestens 1 K kälter als der Rücklauf von {back:g} °C. Korrigieren Sie ihn, oder erhöhen Sie RETURN_TEMP_C.</translation>
  </message>
  <message>
   <source>Its supply of {supply:g} °C is not warmer than the return of {back:g} °C. Correct it, or lower RETURN_TEMP_C.</source>
   <translation>Sein Vorlauf von {supply:g} °C ist nicht wärmer als der Rücklauf von {back:g} °C. Korrigieren Sie ihn, oder senken Sie RETURN_TEMP_C.</translation>
  </message>
  <message>
   <source>Its supply of {supply:g} °C is too hot for pipes rated {rating:g} °C. Correct it, or choose another catalogue.</source>
   <translation>Sein Vorlauf von {supply:g} °C ist zu heiß für Rohre, die {rating:g} °C vertragen. Korrigieren Sie ihn, oder wählen Sie einen anderen Katalog.</translation>
  </message>
  <message>
   <source>Its valves and pipework lose as much, which counts in its head.</source>
   <translation>Ihre Armaturen und Rohre verlieren ebenso viel; das zählt zu ihrer Förderhöhe.</translation>
  </message>
  <message>
   <source>Joining after the service life</source>
   <translation>Anschluss nach der Nutzungsdauer</translation>
  </message>
  <message>
   <source>Judged as measured</source>
   <translation>Wie gemessen beurteilt</translation>
  </message>
  <message>
   <source>Keep</source>
   <translation>Merken</translation>
  </message>
  <message>
   <source>Keep a PRESSURE_RESERVE_BAR, or choose a higher pressure class.</source>
   <translation>Halten Sie mit PRESSURE_RESERVE_BAR eine Reserve frei oder wählen Sie eine höhere Druckstufe.</translation>
  </message>
  <message>
   <source>Keep and tick at least two scenarios.</source>
   <translation>Merken Sie sich mindestens zwei Szenarien und haken Sie sie an.</translation>
  </message>
  <message>
   <source>Keep apart</source>
   <translation>Getrennt halten</translation>
  </message>
  <message>
   <source>Keep or import a scenario first.</source>
   <translation>Merken oder importieren Sie zuerst ein Szenario.</translation>
  </message>
  <message>
   <source>Keep the pump running while the water is hot, or choose a higher pressure class.</source>
   <translation>Lassen Sie die Pumpe laufen, solange das Wasser heiß ist, oder wählen Sie eine höhere Druckstufe.</translation>
  </message>
  <message>
   <source>Kept free below the highest pressure.</source>
   <translation>Bleibt unter dem höchsten Druck frei.</translation>
  </message>
  <message>
   <source>Kept scenarios need the layer “{layer}”: {names}. To compare them, add it again under this name.</source>
   <translation>Gemerkte Szenarien brauchen den Layer „{layer}“: {names}. Um sie zu vergleichen, fügen Sie ihn unter diesem Namen wieder hinzu.</translation>
  </message>
  <message>
   <source>Key figures</source>
   <translation>Kennzahlen</translation>
  </message>
  <message>
   <source>Kind</source>
   <translation>Art</translation>
  </message>
  <message>
   <source>Known annual heat field</source>
   <translation>Feld der bekannten Jahreswärme</translation>
  </message>
  <message>
   <source>Known floor area field</source>
   <translation>Feld der bekannten Nutzfläche</translation>
  </message>
  <message>
   <source>Known heat of the whole town</source>
   <translation>Bekannte Wärme des ganzen Orts</translation>
  </message>
  <message>
   <source>Known load of 0</source>
   <translation>Bekannte Last von 0</translation>
  </message>
  <message>
   <source>Known peak load field</source>
   <translation>Feld der bekannten Spitzenlast</translation>
  </message>
  <message>
   <source>Known sum for part of the buildings</source>
   <translation>Bekannte Summe für einen Teil der Gebäude</translation>
  </message>
  <message>
   <source>Known sum not met</source>
   <translation>Bekannte Summe nicht erreicht</translation>
  </message>
  <message>
   <source>Known sums of heat</source>
   <translation>Bekannte Wärmesummen</translation>
  </message>
  <message>
   <source>Lacks nothing</source>
   <translation>Voll versorgt</translation>
  </message>
  <message>
   <source>Land use, water and other areas that are no buildings were dropped. Areas: {value:.0f}.</source>
   <translation>Landnutzung, Gewässer und andere Flächen, die keine Gebäude sind, wurden weggelassen. Flächen: {value:.0f}.</translation>
  </message>
  <message>
   <source>Larger in some, smaller in others</source>
   <translation>Teils größer, teils kleiner</translation>
  </message>
  <message>
   <source>Larger than in the first</source>
   <translation>Größer als im ersten</translation>
  </message>
  <message>
   <source>Lay a larger condensate line here, or raise MAX_CONDENSATE_M_S.</source>
   <translation>Verlegen Sie hier eine größere Kondensatleitung, oder erhöhen Sie MAX_CONDENSATE_M_S.</translation>
  </message>
  <message>
   <source>Lay a larger pipe here, close a ring, or lower the return temperatures.</source>
   <translation>Verlegen Sie hier ein größeres Rohr, schließen Sie einen Ring, oder senken Sie die Rücklauftemperaturen.</translation>
  </message>
  <message>
   <source>Lay a larger pipe here, close a ring, or raise the return temperatures.</source>
   <translation>Verlegen Sie hier ein größeres Rohr, schließen Sie einen Ring, oder erhöhen Sie die Rücklauftemperaturen.</translation>
  </message>
  <message>
   <source>Lay pipes along the streets</source>
   <translation>Leitungen entlang der Straßen legen</translation>
  </message>
  <message>
   <source>Lay the pipe deeper, or protect it.</source>
   <translation>Verlegen Sie die Leitung tiefer oder schützen Sie sie.</translation>
  </message>
  <message>
   <source>Lay the rising pipes one size larger. The field advice marks them.</source>
   <translation>Verlegen Sie die steigenden Leitungen eine Nennweite größer. Das Feld advice markiert sie.</translation>
  </message>
  <message>
   <source>Layer “{layer}”, feature {fid}: {text}</source>
   <translation>Layer „{layer}“, Objekt {fid}: {text}</translation>
  </message>
  <message>
   <source>Layer “{layer}”: {text}</source>
   <translation>Layer „{layer}“: {text}</translation>
  </message>
  <message>
   <source>Layers</source>
   <translation>Layer</translation>
  </message>
  <message>
   <source>Layers to check for conflicts</source>
   <translation>Auf Konflikte zu prüfende Layer</translation>
  </message>
  <message>
   <source>Laying field</source>
   <translation>Feld der Verlegeart</translation>
  </message>
  <message>
   <source>Layout</source>
   <translation>Layout</translation>
  </message>
  <message>
   <source>Lays mains along the streets and a service pipe to each building, and then chooses the sizes and checks every limit as a design does.</source>
   <translation>Legt Hauptleitungen entlang der Straßen und einen Hausanschluss zu jedem Gebäude, wählt dann die Nennweiten und prüft jeden Grenzwert wie eine Auslegung.</translation>
  </message>
  <message>
   <source>Lays mains along the streets and a service pipe to each building. Edit the result if you like, then design it. If buildings were left out, give the design the routed consumers as the buildings left out.</source>
   <translation>Legt Hauptleitungen entlang der Straßen und einen Hausanschluss zu jedem Gebäude. Bearbeiten Sie das Ergebnis nach Belieben und legen Sie es dann aus. Wurden Gebäude ausgelassen, geben Sie der Auslegung die trassierten Abnehmer als ausgelassene Gebäude mit.</translation>
  </message>
  <message>
   <source>Least cover</source>
   <translation>Mindestüberdeckung</translation>
  </message>
  <message>
   <source>Least gauge pressure at a consumer</source>
   <translation>Mindestüberdruck bei einem Abnehmer</translation>
  </message>
  <message>
   <source>Least gauge pressure field</source>
   <translation>Feld des Mindestüberdrucks</translation>
  </message>
  <message>
   <source>Least life-cycle cost</source>
   <translation>Geringste Lebenszykluskosten</translation>
  </message>
  <message>
   <source>Least life-cycle cost, or the shortest network.</source>
   <translation>Geringste Lebenszykluskosten oder das kürzeste Netz.</translation>
  </message>
  <message>
   <source>Least life-cycle cost, the rule of thumb, or each pipe at its own optimum.</source>
   <translation>Geringste Lebenszykluskosten, die Faustregel oder jede Leitung in ihrem eigenen Optimum.</translation>
  </message>
  <message>
   <source>Least line density</source>
   <translation>Geringste Liniendichte</translation>
  </message>
  <message>
   <source>Least line heat density</source>
   <translation>Mindest-Wärmeliniendichte</translation>
  </message>
  <message>
   <source>Least pitch</source>
   <translation>Mindestgefälle</translation>
  </message>
  <message>
   <source>Least pressure</source>
   <translation>Mindestdruck</translation>
  </message>
  <message>
   <source>Least pressure at a consumer</source>
   <translation>Mindestdruck bei einem Abnehmer</translation>
  </message>
  <message>
   <source>Least pressure field</source>
   <translation>Feld des Mindestdrucks</translation>
  </message>
  <message>
   <source>Least size of mains</source>
   <translation>Kleinste Nennweite der Hauptleitungen</translation>
  </message>
  <message>
   <source>Least size of service pipes</source>
   <translation>Kleinste Nennweite der Hausanschlüsse</translation>
  </message>
  <message>
   <source>Least spare load</source>
   <translation>Geringste Lastreserve</translation>
  </message>
  <message>
   <source>Least supply temperature field</source>
   <translation>Feld der kleinsten Vorlauftemperatur</translation>
  </message>
  <message>
   <source>Leave it out, or move it farther from the plant.</source>
   <translation>Lassen Sie sie weg, oder setzen Sie sie weiter vom {Plant} entfernt.</translation>
  </message>
  <message>
   <source>Leave it out, or run a job that takes it.</source>
   <translation>Lassen Sie sie weg, oder starten Sie eine Aufgabe, die sie verwendet.</translation>
  </message>
  <message>
   <source>Leave out small, distant consumers, choose thicker insulation or a lower pressure, or compare with hot water.</source>
   <translation>Lassen Sie kleine, entfernte Abnehmer weg, wählen Sie eine dickere Dämmung oder einen niedrigeren Druck, oder vergleichen Sie mit Heizwasser.</translation>
  </message>
  <message>
   <source>Leave the pipe out or shut, or join them through a heat exchanger. To design them as one body of water, mark it as a wanted ring.</source>
   <translation>Lassen Sie die Leitung weg oder abgesperrt, oder verbinden Sie beide über einen Wärmeübertrager. Um sie als ein Wassersystem auszulegen, markieren Sie sie als gewünschten Ring.</translation>
  </message>
  <message>
   <source>Leave the pipe out or shut.</source>
   <translation>Lassen Sie die Leitung weg oder abgesperrt.</translation>
  </message>
  <message>
   <source>Left out</source>
   <translation>Ausgelassen</translation>
  </message>
  <message>
   <source>Left out by the route</source>
   <translation>Von der Trassierung ausgelassen</translation>
  </message>
  <message>
   <source>Left out by {route}</source>
   <translation>Ausgelassen von {route}</translation>
  </message>
  <message>
   <source>Left out with its branch: the {count} buildings there that would pay do not cover the main to them, and lower the net present value by {value:,.0f} in all.</source>
   <translation>Mit seinem Strang ausgelassen: Die {count} Gebäude dort, die sich lohnen würden, tragen die Hauptleitung dorthin nicht und senken den Kapitalwert um insgesamt {value:,.0f}.</translation>
  </message>
  <message>
   <source>Left out, although its branch may add {value:,.0f} to the net present value: the plant has no room for it, or no network that was designed with it did better.</source>
   <translation>Nicht angeschlossen, obwohl sein Strang den Kapitalwert um {value:,.0f} erhöhen könnte: Das {Plant} hat dafür keine Leistung frei, oder kein damit ausgelegtes Netz war besser.</translation>
  </message>
  <message>
   <source>Left out: its branch sells {value:.2f} MWh per metre and year, below {limit:g}.</source>
   <translation>Ausgelassen: Sein Strang setzt {value:.2f} MWh je Meter und Jahr ab, weniger als {limit:g}.</translation>
  </message>
  <message>
   <source>Left out: with the pipes that only it needs, it lowers the net present value by {value:,.0f}.</source>
   <translation>Ausgelassen: Mit den Leitungen, die nur dieses Gebäude braucht, senkt es den Kapitalwert um {value:,.0f}.</translation>
  </message>
  <message>
   <source>Length</source>
   <translation>Länge</translation>
  </message>
  <message>
   <source>Length field</source>
   <translation>Längenfeld</translation>
  </message>
  <message>
   <source>Length of the cooling season</source>
   <translation>Dauer der Kühlsaison</translation>
  </message>
  <message>
   <source>Length of the heating season</source>
   <translation>Dauer der Heizperiode</translation>
  </message>
  <message>
   <source>Let HeatMains place exchangers and boosters</source>
   <translation>HeatMains platziert Netztrennungen und Pumpstationen</translation>
  </message>
  <message>
   <source>Let this plant feed less, lay larger pipes from it, or allow a higher pump head.</source>
   <translation>Lassen Sie dieses {Plant} weniger einspeisen, verlegen Sie von dort größere Rohre oder erlauben Sie eine größere Förderhöhe.</translation>
  </message>
  <message>
   <source>Life of house stations</source>
   <translation>Lebensdauer der Hausstationen</translation>
  </message>
  <message>
   <source>Life of that heat pump</source>
   <translation>Nutzungsdauer dieser Wärmepumpe</translation>
  </message>
  <message>
   <source>Life of the pipes</source>
   <translation>Lebensdauer der Leitungen</translation>
  </message>
  <message>
   <source>Life of the plant</source>
   <translation>Lebensdauer des {Plant}s</translation>
  </message>
  <message>
   <source>Life of the pump</source>
   <translation>Lebensdauer der Pumpe</translation>
  </message>
  <message>
   <source>Life-cycle cost</source>
   <translation>Lebenszykluskosten</translation>
  </message>
  <message>
   <source>Lift of the open tower</source>
   <translation>Hubhöhe des offenen Kühlturms</translation>
  </message>
  <message>
   <source>Likely fault of the input, from which other findings follow</source>
   <translation>Wahrscheinlicher Fehler der Eingabe, aus dem andere Befunde folgen</translation>
  </message>
  <message>
   <source>Limit</source>
   <translation>Grenzwert</translation>
  </message>
  <message>
   <source>Limit broken</source>
   <translation>Grenzwert verletzt</translation>
  </message>
  <message>
   <source>Limits hold</source>
   <translation>Grenzwerte eingehalten</translation>
  </message>
  <message>
   <source>Line density</source>
   <translation>Liniendichte</translation>
  </message>
  <message>
   <source>Line density of the branch</source>
   <translation>Liniendichte des Strangs</translation>
  </message>
  <message>
   <source>Line ends that miss each other are now joined before overlaps and loops are judged.</source>
   <translation>Linienenden, die sich verfehlen, werden jetzt verbunden, bevor Überlappungen und Maschen beurteilt werden.</translation>
  </message>
  <message>
   <source>Line ends this close to another line are joined.</source>
   <translation>Linienenden, die so nah an einer anderen Linie liegen, werden verbunden.</translation>
  </message>
  <message>
   <source>Line heat density</source>
   <translation>Wärmeliniendichte</translation>
  </message>
  <message>
   <source>Line heat density of the branch</source>
   <translation>Wärmeliniendichte des Strangs</translation>
  </message>
  <message>
   <source>Link a piece only if pipes should run along it.</source>
   <translation>Verbinden Sie ein Stück nur, wenn dort Leitungen liegen sollen.</translation>
  </message>
  <message>
   <source>Lists each product's U-values, heat loss, capacity and cost at the given temperatures, so that pipe systems can be compared without a network.</source>
   <translation>Listet U-Werte, Wärmeverlust, Kapazität und Kosten jedes Produkts bei den gegebenen Temperaturen auf, sodass sich Rohrsysteme ohne Netz vergleichen lassen.</translation>
  </message>
  <message>
   <source>Live pipes left out</source>
   <translation>Leitungen unter Dampf ausgelassen</translation>
  </message>
  <message>
   <source>Load</source>
   <translation>Last</translation>
  </message>
  <message>
   <source>Load [%]</source>
   <translation>Last [%]</translation>
  </message>
  <message>
   <source>Load at the plant's peak</source>
   <translation>Last bei der Spitze des {Plant}s</translation>
  </message>
  <message>
   <source>Load curve</source>
   <translation>Lastkurve</translation>
  </message>
  <message>
   <source>Load cut off by a failure</source>
   <translation>Bei Ausfall abgeschnittene Last</translation>
  </message>
  <message>
   <source>Load delivered</source>
   <translation>Gelieferte Leistung</translation>
  </message>
  <message>
   <source>Load duration</source>
   <translation>Jahresdauerlinie</translation>
  </message>
  <message>
   <source>Load field</source>
   <translation>Lastfeld</translation>
  </message>
  <message>
   <source>Load in this state</source>
   <translation>Last in diesem Zustand</translation>
  </message>
  <message>
   <source>Load lacking</source>
   <translation>Fehlende Leistung</translation>
  </message>
  <message>
   <source>Load lacking for want of pump head</source>
   <translation>Fehlende Leistung mangels Förderhöhe</translation>
  </message>
  <message>
   <source>Load reserve</source>
   <translation>Lastreserve</translation>
  </message>
  <message>
   <source>Load sample</source>
   <translation>Beispiel laden</translation>
  </message>
  <message>
   <source>Load shown</source>
   <translation>Gezeigte Last</translation>
  </message>
  <message>
   <source>Load unit</source>
   <translation>Einheit der Last</translation>
  </message>
  <message>
   <source>Loads</source>
   <translation>Lasten</translation>
  </message>
  <message>
   <source>Loads converted to the climate</source>
   <translation>Lasten auf das Klima umgerechnet</translation>
  </message>
  <message>
   <source>Loads of another climate</source>
   <translation>Lasten eines anderen Klimas</translation>
  </message>
  <message>
   <source>Loads that are estimates</source>
   <translation>Geschätzte Lasten</translation>
  </message>
  <message>
   <source>Loads, heat, losses, pumping and the life-cycle cost are those of the network if all join. The business case and CO₂ are for the {rate:g} % that do; the losses are then a greater share.</source>
   <translation>Lasten, Wärme, Verluste, Pumpstrom und Lebenszykluskosten gelten für das Netz bei Vollanschluss. Wirtschaftlichkeit und CO₂ gelten für {rate:g} % Anschlussquote; der Anteil der Verluste ist dann höher.</translation>
  </message>
  <message>
   <source>Logarithmic mean</source>
   <translation>Logarithmisches Mittel</translation>
  </message>
  <message>
   <source>Long branch for a small load</source>
   <translation>Langer Strang für eine kleine Last</translation>
  </message>
  <message>
   <source>Longest service pipe</source>
   <translation>Längster Hausanschluss</translation>
  </message>
  <message>
   <source>Loop opened</source>
   <translation>Masche geöffnet</translation>
  </message>
  <message>
   <source>Loss as a share of production</source>
   <translation>Verlustanteil an der Erzeugung</translation>
  </message>
  <message>
   <source>Low and high end</source>
   <translation>Unteres und oberes Ende</translation>
  </message>
  <message>
   <source>Low end</source>
   <translation>Unteres Ende</translation>
  </message>
  <message>
   <source>Low velocity</source>
   <translation>Geringe Geschwindigkeit</translation>
  </message>
  <message>
   <source>Lower PLANT_PRESSURE_BAR or PLANT_GAUGE_BAR, or choose another catalogue.</source>
   <translation>Senken Sie PLANT_PRESSURE_BAR oder PLANT_GAUGE_BAR, oder wählen Sie einen anderen Katalog.</translation>
  </message>
  <message>
   <source>Lower RAMP_YEARS, or raise LIFE_YEARS.</source>
   <translation>Senken Sie RAMP_YEARS, oder erhöhen Sie LIFE_YEARS.</translation>
  </message>
  <message>
   <source>Lower ones get no vent or drain.</source>
   <translation>Flachere erhalten keine Entlüftung oder Entleerung.</translation>
  </message>
  <message>
   <source>Lower or unheated parts take {value:.0f} % from the floor that this building's own storeys would give.</source>
   <translation>Niedrigere oder unbeheizte Bauteile mindern die Fläche, die sich aus den Geschossen dieses Gebäudes ergäbe, um {value:.0f} %.</translation>
  </message>
  <message>
   <source>Lower step of stepped flow</source>
   <translation>Untere Stufe des Durchflusses</translation>
  </message>
  <message>
   <source>Lower the holding pressure or the pump head.</source>
   <translation>Senken Sie den Haltedruck oder die Förderhöhe.</translation>
  </message>
  <message>
   <source>Lower the pressure, replace the pipe, or choose a catalogue with its real ratings.</source>
   <translation>Senken Sie den Druck, ersetzen Sie die Leitung oder wählen Sie einen Katalog mit ihren tatsächlichen Grenzwerten.</translation>
  </message>
  <message>
   <source>Lower the pump head, or fit differential pressure controllers.</source>
   <translation>Senken Sie die Förderhöhe, oder bauen Sie Differenzdruckregler ein.</translation>
  </message>
  <message>
   <source>Lower the return temperature to use them.</source>
   <translation>Senken Sie die Rücklauftemperatur, um sie zu verwenden.</translation>
  </message>
  <message>
   <source>Lower the supply temperature to use them.</source>
   <translation>Senken Sie die Vorlauftemperatur, um sie zu nutzen.</translation>
  </message>
  <message>
   <source>Lower the supply temperature, let it fall with the load, or choose another pipe system.</source>
   <translation>Senken Sie die Vorlauftemperatur, lassen Sie sie mit der Last gleiten oder wählen Sie ein anderes Rohrsystem.</translation>
  </message>
  <message>
   <source>Lower the supply temperature, replace the pipe, or choose a catalogue with its real ratings.</source>
   <translation>Senken Sie die Vorlauftemperatur, ersetzen Sie die Leitung oder wählen Sie einen Katalog mit ihren tatsächlichen Grenzwerten.</translation>
  </message>
  <message>
   <source>Lowest allowed</source>
   <translation>Mindestens nötig</translation>
  </message>
  <message>
   <source>Lowest gauge pressure</source>
   <translation>Niedrigster Überdruck</translation>
  </message>
  <message>
   <source>Lowest pressure</source>
   <translation>Niedrigster Druck</translation>
  </message>
  <message>
   <source>Lowest pressure above the local air</source>
   <translation>Geringster örtlicher Überdruck</translation>
  </message>
  <message>
   <source>Lowest pressure at a consumer</source>
   <translation>Niedrigster Druck bei einem Abnehmer</translation>
  </message>
  <message>
   <source>Lowest pump inlet pressure</source>
   <translation>Mindestdruck am Pumpeneintritt</translation>
  </message>
  <message>
   <source>Lowest return temperature</source>
   <translation>Niedrigste Rücklauftemperatur</translation>
  </message>
  <message>
   <source>Lowest supply temperature at a consumer</source>
   <translation>Mindestvorlauf beim Abnehmer</translation>
  </message>
  <message>
   <source>Lowest supply temperature at the plant</source>
   <translation>Mindestvorlauf am {Plant}</translation>
  </message>
  <message>
   <source>Lowest velocity in mains</source>
   <translation>Mindestgeschwindigkeit in Hauptleitungen</translation>
  </message>
  <message>
   <source>MEAN_OUTDOOR_C must lie above DESIGN_OUTDOOR_C.</source>
   <translation>MEAN_OUTDOOR_C muss über DESIGN_OUTDOOR_C liegen.</translation>
  </message>
  <message>
   <source>MEAN_OUTDOOR_C must lie between DESIGN_OUTDOOR_C and HEATING_LIMIT_C.</source>
   <translation>MEAN_OUTDOOR_C muss zwischen DESIGN_OUTDOOR_C und HEATING_LIMIT_C liegen.</translation>
  </message>
  <message>
   <source>MIN_CONSUMER_BAR is {value:g} bar(a), which lets the steam fall to a vacuum.</source>
   <translation>MIN_CONSUMER_BAR ist {value:g} bar(a); damit darf der Dampf in den Unterdruck fallen.</translation>
  </message>
  <message>
   <source>Main</source>
   <translation>Hauptleitung</translation>
  </message>
  <message>
   <source>Main settings</source>
   <translation>Wichtigste Einstellungen</translation>
  </message>
  <message>
   <source>Mains</source>
   <translation>Hauptleitungen</translation>
  </message>
  <message>
   <source>Make a copy of your own, which Design then sizes</source>
   <translation>Eine eigene Kopie anlegen, die Auslegen dann bemisst</translation>
  </message>
  <message>
   <source>Make an area of the selected buildings, or of the selected polygons</source>
   <translation>Ein Gebiet aus den gewählten Gebäuden oder den gewählten Polygonen bilden</translation>
  </message>
  <message>
   <source>Make sure that it is made for steam, and fill in max_temp_c in the catalogue.</source>
   <translation>Prüfen Sie, ob es für Dampf gebaut ist, und tragen Sie max_temp_c im Katalog ein.</translation>
  </message>
  <message>
   <source>Make-up water</source>
   <translation>Nachspeisewasser</translation>
  </message>
  <message>
   <source>Management and call-out service, for each separate network. Work on the parts is in their upkeep.</source>
   <translation>Betriebsführung und Bereitschaftsdienst, je getrenntem Netz. Arbeiten an den Anlagenteilen zählen zu deren Instandhaltung.</translation>
  </message>
  <message>
   <source>Mandatory buildings outside the area: {value:,.0f}. They are not connected.</source>
   <translation>Pflichtanschlüsse außerhalb des Gebiets: {value:,.0f}. Sie werden nicht angeschlossen.</translation>
  </message>
  <message>
   <source>Mandatory field</source>
   <translation>Feld für Pflichtanschlüsse</translation>
  </message>
  <message>
   <source>Mandatory, but outside the area</source>
   <translation>Pflichtanschluss außerhalb des Gebiets</translation>
  </message>
  <message>
   <source>Manhole</source>
   <translation>Schacht</translation>
  </message>
  <message>
   <source>Map theme</source>
   <translation>Kartenthema</translation>
  </message>
  <message>
   <source>Margin above boiling</source>
   <translation>Abstand zum Siededruck</translation>
  </message>
  <message>
   <source>Margin above the atmosphere</source>
   <translation>Abstand zum Luftdruck</translation>
  </message>
  <message>
   <source>Margin above the least pressure</source>
   <translation>Abstand zum Mindestdruck</translation>
  </message>
  <message>
   <source>Margin for the meter</source>
   <translation>Zuschlag für den Zähler</translation>
  </message>
  <message>
   <source>Margin to the nearest pressure limit</source>
   <translation>Abstand zur nächsten Druckgrenze</translation>
  </message>
  <message>
   <source>Mark it as mandatory to see the network with it.</source>
   <translation>Markieren Sie es als Pflichtanschluss, um das Netz damit zu sehen.</translation>
  </message>
  <message>
   <source>Mark it as mandatory, or lower the least line density.</source>
   <translation>Markieren Sie es als Pflichtanschluss oder senken Sie die geringste Liniendichte.</translation>
  </message>
  <message>
   <source>Mark it as mandatory, or lower the least line heat density.</source>
   <translation>Markieren Sie es als Pflichtanschluss oder senken Sie die Mindest-Wärmeliniendichte.</translation>
  </message>
  <message>
   <source>Mark it as mandatory, or raise the tariff.</source>
   <translation>Markieren Sie es als Pflichtanschluss oder erhöhen Sie den Tarif.</translation>
  </message>
  <message>
   <source>Mark one of them as mandatory, or raise the tariff.</source>
   <translation>Markieren Sie eines davon als Pflichtanschluss oder erhöhen Sie den Tarif.</translation>
  </message>
  <message>
   <source>Mark or unmark a wanted ring</source>
   <translation>Gewünschten Ring markieren oder freigeben</translation>
  </message>
  <message>
   <source>Marked buildings are connected whether it pays or not.</source>
   <translation>Markierte Gebäude werden angeschlossen, ob es sich lohnt oder nicht.</translation>
  </message>
  <message>
   <source>Marked pipes are built even where they close a ring. Other new rings are opened.</source>
   <translation>Markierte Leitungen werden auch gebaut, wo sie einen Ring schließen. Andere neue Ringe werden geöffnet.</translation>
  </message>
  <message>
   <source>Marked pipes carry nothing.</source>
   <translation>Markierte Leitungen führen nichts.</translation>
  </message>
  <message>
   <source>Marked streets do not join what they cross.</source>
   <translation>Markierte Straßen werden nicht mit denen verbunden, die sie kreuzen.</translation>
  </message>
  <message>
   <source>Mean cost factor</source>
   <translation>Mittlerer Kostenfaktor</translation>
  </message>
  <message>
   <source>Mean outdoor temperature in the season</source>
   <translation>Mittlere Außentemperatur der Heizperiode</translation>
  </message>
  <message>
   <source>Meaning of elevation 0</source>
   <translation>Bedeutung der Höhe 0</translation>
  </message>
  <message>
   <source>Measured heat field</source>
   <translation>Feld der gemessenen Wärme</translation>
  </message>
  <message>
   <source>Measured load field</source>
   <translation>Feld der gemessenen Leistung</translation>
  </message>
  <message>
   <source>Medium</source>
   <translation>Medium</translation>
  </message>
  <message>
   <source>Mend the listed ones and run again. The field status marks every pipe and consumer that is left out.</source>
   <translation>Beheben Sie die aufgeführten und rechnen Sie erneut. Das Feld status kennzeichnet alle ausgelassenen Leitungen und Abnehmer.</translation>
  </message>
  <message>
   <source>Message</source>
   <translation>Meldung</translation>
  </message>
  <message>
   <source>Meter does not fit</source>
   <translation>Zähler passt nicht</translation>
  </message>
  <message>
   <source>Metering and billing</source>
   <translation>Messung und Abrechnung</translation>
  </message>
  <message>
   <source>Method</source>
   <translation>Verfahren</translation>
  </message>
  <message>
   <source>Metres from the pipe to the highest point that network water reaches.</source>
   <translation>Meter von der Leitung bis zum höchsten Punkt, den Netzwasser erreicht.</translation>
  </message>
  <message>
   <source>Missing</source>
   <translation>Fehlwert</translation>
  </message>
  <message>
   <source>Money</source>
   <translation>Wirtschaftlichkeit</translation>
  </message>
  <message>
   <source>More advice</source>
   <translation>Weitere Hinweise</translation>
  </message>
  <message>
   <source>More of the same</source>
   <translation>Weitere gleicher Art</translation>
  </message>
  <message>
   <source>Most consumers out of reach</source>
   <translation>Die meisten Abnehmer unerreichbar</translation>
  </message>
  <message>
   <source>Move it onto a pipe, or check the layer's CRS.</source>
   <translation>Schieben Sie sie auf eine Leitung, oder prüfen Sie das KBS des Layers.</translation>
  </message>
  <message>
   <source>Move it onto the network, or remove it.</source>
   <translation>Verschieben Sie es auf das Netz oder entfernen Sie es.</translation>
  </message>
  <message>
   <source>Move or add a station, set PLACE_STATIONS to auto, or choose a higher pressure class.</source>
   <translation>Verschieben oder ergänzen Sie eine Station, setzen Sie PLACE_STATIONS auf auto, oder wählen Sie eine höhere Druckstufe.</translation>
  </message>
  <message>
   <source>Multiplied by the load in kW to the power of 0.38. A fixed cost or a cost by load that you enter for the station replaces it.</source>
   <translation>Wird mit der Leistung in kW hoch 0,38 multipliziert. Feste oder leistungsabhängige Kosten, die Sie für die Station eingeben, ersetzen die Kurve.</translation>
  </message>
  <message>
   <source>Multiply those that are in euros by {value:g}. Only built-in prices are converted.</source>
   <translation>Multiplizieren Sie die Eurobeträge mit {value:g}. Nur voreingestellte Preise werden umgerechnet.</translation>
  </message>
  <message>
   <source>Name</source>
   <translation>Name</translation>
  </message>
  <message>
   <source>Named as a plastic pipe</source>
   <translation>Als Kunststoffrohr bezeichnet</translation>
  </message>
  <message>
   <source>Names the consumers in messages and lists.</source>
   <translation>Benennt die Abnehmer in Meldungen und Listen.</translation>
  </message>
  <message>
   <source>Natural gas</source>
   <translation>Erdgas</translation>
  </message>
  <message>
   <source>Needs both pipe Z and a DEM.</source>
   <translation>Braucht Z-Werte der Leitungen und ein Geländemodell.</translation>
  </message>
  <message>
   <source>Needs cathodic protection</source>
   <translation>Braucht kathodischen Korrosionsschutz</translation>
  </message>
  <message>
   <source>Needs protection</source>
   <translation>Absicherung nötig</translation>
  </message>
  <message>
   <source>Neither mains nor service pipes cross these.</source>
   <translation>Weder Hauptleitungen noch Hausanschlüsse queren diese.</translation>
  </message>
  <message>
   <source>Neither the peak load nor the pumps' full speed was checked.</source>
   <translation>Weder die Spitzenlast noch die volle Drehzahl der Pumpen wurde geprüft.</translation>
  </message>
  <message>
   <source>Net present value</source>
   <translation>Kapitalwert</translation>
  </message>
  <message>
   <source>Net present value, high end</source>
   <translation>Kapitalwert, oberer Wert</translation>
  </message>
  <message>
   <source>Net present value, low end</source>
   <translation>Kapitalwert, unterer Wert</translation>
  </message>
  <message>
   <source>Network {number}</source>
   <translation>Netz {number}</translation>
  </message>
  <message>
   <source>Network, at cost price</source>
   <translation>Netz, kostendeckend</translation>
  </message>
  <message>
   <source>Network, at the tariff</source>
   <translation>Netz, zum Tarif</translation>
  </message>
  <message>
   <source>New pipes only, with a service pipe for every connected consumer.</source>
   <translation>Nur neue Leitungen, mit einem Hausanschluss für jeden angeschlossenen Abnehmer.</translation>
  </message>
  <message>
   <source>New, and keeps a ring closed or joins plants</source>
   <translation>Neu, hält einen Ring geschlossen oder verbindet {Plant}e</translation>
  </message>
  <message>
   <source>No annual heat</source>
   <translation>Keine Jahreswärme</translation>
  </message>
  <message>
   <source>No annual load</source>
   <translation>Kein Jahresbedarf</translation>
  </message>
  <message>
   <source>No branch pays: the best sells {best:.2f} MWh per metre and year. Lower MIN_DENSITY_MWH_M, or mark some buildings as mandatory.</source>
   <translation>Kein Strang lohnt sich: Der beste setzt {best:.2f} MWh je Meter und Jahr ab. Senken Sie MIN_DENSITY_MWH_M oder markieren Sie Pflichtanschlüsse.</translation>
  </message>
  <message>
   <source>No building</source>
   <translation>Kein Gebäude</translation>
  </message>
  <message>
   <source>No building of {buildings} has its centre in the area. Draw the area round the buildings, or check the layers' CRS.</source>
   <translation>Kein Gebäude aus {buildings} hat seinen Schwerpunkt im Gebiet. Zeichnen Sie das Gebiet um die Gebäude oder prüfen Sie das KBS der Layer.</translation>
  </message>
  <message>
   <source>No consumer can be reached from a plant. Run Inspect to see where the lines break, raise MAX_SERVICE_M, or check the layers' CRS.</source>
   <translation>Kein Abnehmer ist von einem {Plant} aus erreichbar. Sehen Sie mit Prüfen nach, wo die Linien unterbrochen sind, erhöhen Sie MAX_SERVICE_M oder prüfen Sie das KBS der Layer.</translation>
  </message>
  <message>
   <source>No consumer has both a place and a usable load in field {field}. Choose the right field and unit; for numbers such as 1,250 set DECIMAL_MARK.</source>
   <translation>Kein Abnehmer hat sowohl eine Lage als auch eine nutzbare Last im Feld {field}. Wählen Sie Feld und Einheit richtig; setzen Sie für Zahlen wie 1,250 DECIMAL_MARK.</translation>
  </message>
  <message>
   <source>No consumer in the area has a usable load in field {field}. Widen the area, or choose the right field and unit.</source>
   <translation>Kein Abnehmer im Gebiet hat eine nutzbare Last im Feld {field}. Erweitern Sie das Gebiet oder wählen Sie Feld und Einheit richtig.</translation>
  </message>
  <message>
   <source>No draw outside the area</source>
   <translation>Keine Abnahme außerhalb des Gebiets</translation>
  </message>
  <message>
   <source>No effect now: {reason}.</source>
   <translation>Derzeit ohne Wirkung: {reason}.</translation>
  </message>
  <message>
   <source>No elevations</source>
   <translation>Keine Höhen</translation>
  </message>
  <message>
   <source>No estimate</source>
   <translation>Keine Schätzung</translation>
  </message>
  <message>
   <source>No estimate has a building with a known heat nearby, so none follows a meter.</source>
   <translation>Keine Schätzung hat ein Gebäude mit bekannter Wärme in der Nähe, daher folgt keine einem Zähler.</translation>
  </message>
  <message>
   <source>No exchangers or boosters were found with which this network meets its limits.</source>
   <translation>Es wurden keine Netztrennungen oder Pumpstationen gefunden, mit denen dieses Netz seine Grenzen einhält.</translation>
  </message>
  <message>
   <source>No field gives today's heating, so all consumers count as “{usual}” in the households' costs and in the CO₂.</source>
   <translation>Kein Feld gibt die heutige Heizung an. Daher gilt bei den Kosten der Haushalte und beim CO₂ für alle Abnehmer „{usual}“.</translation>
  </message>
  <message>
   <source>No flow</source>
   <translation>Kein Durchfluss</translation>
  </message>
  <message>
   <source>No header was found. Add one with {columns}.</source>
   <translation>Es wurde keine Kopfzeile gefunden. Ergänzen Sie eine mit {columns}.</translation>
  </message>
  <message>
   <source>No hot-water peaks were added.</source>
   <translation>Warmwasserspitzen wurden nicht aufgeschlagen.</translation>
  </message>
  <message>
   <source>No load</source>
   <translation>Ohne Last</translation>
  </message>
  <message>
   <source>No longer in the project: {names}</source>
   <translation>Nicht mehr im Projekt: {names}</translation>
  </message>
  <message>
   <source>No network was found that pays at a tariff of {limit:g} per MWh. This one comes closest, and makes a loss: it needs a tariff of {value:g}.</source>
   <translation>Es wurde kein Netz gefunden, das sich bei einem Tarif von {limit:g} je MWh lohnt. Dieses kommt dem am nächsten und macht Verlust: Es braucht einen Tarif von {value:g}.</translation>
  </message>
  <message>
   <source>No network was found that pays at a tariff of {tariff:g} per MWh. The closest needs {needed:g}. Raise TARIFF_MWH, mark some buildings as mandatory, or set IF_NOTHING_PAYS to closest to see that network.</source>
   <translation>Es wurde kein Netz gefunden, das sich bei einem Tarif von {tariff:g} je MWh lohnt. Das günstigste braucht {needed:g}. Erhöhen Sie TARIFF_MWH, markieren Sie Gebäude als Pflichtanschluss, oder setzen Sie IF_NOTHING_PAYS auf closest, um dieses Netz zu sehen.</translation>
  </message>
  <message>
   <source>No network was found that pays at this tariff. This one comes closest, and needs {needed}.</source>
   <translation>Es wurde kein Netz gefunden, das sich bei diesem Wärmepreis rechnet. Dieses kommt dem am nächsten und braucht {needed}.</translation>
  </message>
  <message>
   <source>No network with the mandatory buildings was found that pays at a tariff of {limit:g} per MWh. This one has the least loss found. The closest to paying connects {count} of the buildings, and needs a tariff of {value:g}.</source>
   <translation>Mit den Pflichtanschlüssen wurde kein Netz gefunden, das sich bei einem Wärmepreis von {limit:g} je MWh rechnet. Dieses hat den kleinsten gefundenen Verlust. Das günstigste schließt {count} der Gebäude an und braucht einen Wärmepreis von {value:g}.</translation>
  </message>
  <message>
   <source>No network with the mandatory buildings was found that pays at this tariff. The closest needs {needed}.</source>
   <translation>Mit den Pflichtanschlüssen wurde kein Netz gefunden, das sich bei diesem Wärmepreis rechnet. Das günstigste braucht {needed}.</translation>
  </message>
  <message>
   <source>No paying network was found</source>
   <translation>Kein wirtschaftliches Netz gefunden</translation>
  </message>
  <message>
   <source>No pipe sizes can work: the heights from {low:.1f} to {high:.1f} m leave too little of the pressure range. Even the best need {value:.2f} bar(a), and {limit:.2f} is allowed. {shown}</source>
   <translation>Keine Nennweiten sind möglich: Die Höhen von {low:.1f} bis {high:.1f} m lassen zu wenig vom Druckbereich übrig. Selbst die besten brauchen {value:.2f} bar(a), erlaubt sind {limit:.2f}. {shown}</translation>
  </message>
  <message>
   <source>No pressure is safe at standstill: the highest point needs {value:.2f} bar(a) at the plant, and the lowest allows {limit:.2f}.</source>
   <translation>Im Stillstand ist kein Druck sicher: Der höchste Punkt braucht {value:.2f} bar(a) am {Plant}, der tiefste erlaubt {limit:.2f}.</translation>
  </message>
  <message>
   <source>No pressure left</source>
   <translation>Kein Druck mehr</translation>
  </message>
  <message>
   <source>No product in CONDENSATE_FILE is rated for {celsius:.0f} °C all year. Choose another file, or pump the condensate at a lower CONDENSATE_TEMP_C.</source>
   <translation>Kein Produkt in CONDENSATE_FILE ist dauerhaft für {celsius:.0f} °C zugelassen. Wählen Sie eine andere Datei, oder pumpen Sie das Kondensat mit niedrigerer CONDENSATE_TEMP_C.</translation>
  </message>
  <message>
   <source>No product of this catalogue is rated for the return of {celsius:g} °C and the least supply pressure of {bar:.3g} bar(a); {product} stands {its_c:g} °C and {its_bar:.3g} bar(a). Choose another catalogue.</source>
   <translation>Kein Produkt dieses Katalogs ist für den Rücklauf von {celsius:g} °C und den kleinsten Vorlaufdruck von {bar:.3g} bar(a) zugelassen; {product} verträgt {its_c:g} °C und {its_bar:.3g} bar(a). Wählen Sie einen anderen Katalog.</translation>
  </message>
  <message>
   <source>No product of this catalogue is rated for {bar:g} bar(a) at {celsius:.0f} °C; {product} stands {its_bar:.4g} bar(a) and {its_c:g} °C. Choose another catalogue, or lower PLANT_PRESSURE_BAR or PLANT_GAUGE_BAR.</source>
   <translation>Kein Produkt dieses Katalogs ist für {bar:g} bar(a) bei {celsius:.0f} °C zugelassen; {product} verträgt {its_bar:.4g} bar(a) und {its_c:g} °C. Wählen Sie einen anderen Katalog, oder senken Sie PLANT_PRESSURE_BAR oder PLANT_GAUGE_BAR.</translation>
  </message>
  <message>
   <source>No proof of least cost</source>
   <translation>Geringste Kosten nicht bewiesen</translation>
  </message>
  <message>
   <source>No pump head is given, so the spare loads and failures hold for the least that will do: {value:.2f} bar. That leaves the critical consumer nothing to spare.</source>
   <translation>Es ist keine Förderhöhe angegeben. Reserven und Ausfälle gelten daher für die kleinste, die genügt: {value:.2f} bar. Dem kritischen Abnehmer bleibt damit keine Reserve.</translation>
  </message>
  <message>
   <source>No pump head was given, so these figures hold for the least that will do.</source>
   <translation>Es wurde keine Förderhöhe angegeben; die Werte gelten daher für die kleinste, die genügt.</translation>
  </message>
  <message>
   <source>No roof in the surface model</source>
   <translation>Kein Dach im Oberflächenmodell</translation>
  </message>
  <message>
   <source>No setting matches.</source>
   <translation>Keine Einstellung passt.</translation>
  </message>
  <message>
   <source>No single pipe's failure cuts anybody off.</source>
   <translation>Kein Ausfall einer einzelnen Leitung trennt einen Abnehmer ab.</translation>
  </message>
  <message>
   <source>No sizes can work</source>
   <translation>Keine Nennweite genügt</translation>
  </message>
  <message>
   <source>No sizes found</source>
   <translation>Keine Nennweiten gefunden</translation>
  </message>
  <message>
   <source>No sizes on offer can deliver all loads from {value:.4g} bar(a) within the limits. The map shows where even the largest fail.</source>
   <translation>Keine angebotenen Nennweiten können alle Lasten aus {value:.4g} bar(a) innerhalb der Grenzen liefern. Die Karte zeigt, wo selbst die größten versagen.</translation>
  </message>
  <message>
   <source>No sizes on offer can do with a pump head of {limit:.2f} bar; even the largest need {value:.2f}.</source>
   <translation>Keine angebotenen Nennweiten kommen mit {limit:.2f} bar Förderhöhe aus; selbst die größten brauchen {value:.2f}.</translation>
  </message>
  <message>
   <source>No sizes on offer can meet the pressure limits. Even the best need {value:.2f} bar(a), and {limit:.2f} is allowed. {shown}</source>
   <translation>Keine angebotenen Nennweiten halten die Druckgrenzen ein. Selbst die besten brauchen {value:.2f} bar(a), erlaubt sind {limit:.2f}. {shown}</translation>
  </message>
  <message>
   <source>No sizes were found that stay within {limit:.2f} bar(a), though some may exist. {shown}</source>
   <translation>Es wurden keine Nennweiten gefunden, die unter {limit:.2f} bar(a) bleiben, obwohl es welche geben kann. {shown}</translation>
  </message>
  <message>
   <source>No station was found that pays: each must save {share:.0f} % of the life-cycle cost, and more if it needs protection. GAP_PCT bounds the cost of other sizes without further stations.</source>
   <translation>Es wurde keine Station gefunden, die sich lohnt: Jede muss {share:.0f} % der Lebenszykluskosten sparen, und mehr, wenn sie eine Absicherung braucht. GAP_PCT begrenzt die Kosten anderer Nennweiten ohne weitere Stationen.</translation>
  </message>
  <message>
   <source>No stations found</source>
   <translation>Keine Stationen gefunden</translation>
  </message>
  <message>
   <source>No street</source>
   <translation>Keine Straße</translation>
  </message>
  <message>
   <source>No usable outline</source>
   <translation>Kein brauchbarer Umriss</translation>
  </message>
  <message>
   <source>No value</source>
   <translation>Kein Wert</translation>
  </message>
  <message>
   <source>Nobody is cut off</source>
   <translation>Niemand wird abgeschnitten</translation>
  </message>
  <message>
   <source>Nobody. Consumers connected: {count}.</source>
   <translation>Niemand. Angeschlossene Abnehmer: {count}.</translation>
  </message>
  <message>
   <source>Node</source>
   <translation>Knoten</translation>
  </message>
  <message>
   <source>Nodes</source>
   <translation>Knoten</translation>
  </message>
  <message>
   <source>Nominal</source>
   <translation>Nenndurchfluss</translation>
  </message>
  <message>
   <source>Nominal size</source>
   <translation>Nennweite</translation>
  </message>
  <message>
   <source>None</source>
   <translation>Keine</translation>
  </message>
  <message>
   <source>Not chosen by net present value</source>
   <translation>Nach dem Kapitalwert nicht ausgewählt</translation>
  </message>
  <message>
   <source>Not connected</source>
   <translation>Nicht angeschlossen</translation>
  </message>
  <message>
   <source>Not rated for steam</source>
   <translation>Nicht für Dampf zugelassen</translation>
  </message>
  <message>
   <source>Not surveyed</source>
   <translation>Nicht erkundet</translation>
  </message>
  <message>
   <source>Note</source>
   <translation>Hinweis</translation>
  </message>
  <message>
   <source>Nothing needs doing.</source>
   <translation>Es ist nichts zu tun.</translation>
  </message>
  <message>
   <source>Nothing needs doing. Inspect lists the places.</source>
   <translation>Es ist nichts zu tun. „Prüfen“ nennt die Stellen.</translation>
  </message>
  <message>
   <source>Nothing to scale to</source>
   <translation>Nichts zum Skalieren</translation>
  </message>
  <message>
   <source>Nothing was found.</source>
   <translation>Es wurde nichts gefunden.</translation>
  </message>
  <message>
   <source>Obstacles</source>
   <translation>Hindernisse</translation>
  </message>
  <message>
   <source>Obstacles shut the plant off from every street. Move it, or leave a gap.</source>
   <translation>Hindernisse schneiden das {Plant} von allen Straßen ab. Verschieben Sie es oder lassen Sie eine Lücke.</translation>
  </message>
  <message>
   <source>Occasional groundwater within</source>
   <translation>Gelegentliches Grundwasser bis</translation>
  </message>
  <message>
   <source>Of all buildings in the layer, also outside the area. The estimates are scaled to it.</source>
   <translation>Aller Gebäude des Layers, auch außerhalb des Gebiets. Die Schätzungen werden darauf skaliert.</translation>
  </message>
  <message>
   <source>Of every price that you enter, and of the results.</source>
   <translation>Für alle Preise, die Sie eingeben, und für die Ergebnisse.</translation>
  </message>
  <message>
   <source>Of its {count} selected features, {gone} have since been deleted, moved or filtered out. Select them again, or untick “Only the selected” below its box.</source>
   <translation>Von seinen {count} gewählten Objekten wurden {gone} inzwischen gelöscht, verschoben oder ausgefiltert. Wählen Sie sie neu, oder entfernen Sie den Haken „Nur die gewählten“ unter seinem Feld.</translation>
  </message>
  <message>
   <source>Of that, vented flash steam</source>
   <translation>Davon abgeblasener Nachdampf</translation>
  </message>
  <message>
   <source>Of the DEM, Z values and fields.</source>
   <translation>Von Geländemodell, Z-Werten und Feldern.</translation>
  </message>
  <message>
   <source>Of the buildings for which no field gives one.</source>
   <translation>Der Gebäude, für die kein Feld eine nennt.</translation>
  </message>
  <message>
   <source>Of the buildings, from 2026 on. It lowers the estimated heat, but no peak.</source>
   <translation>Anteil der Gebäude, ab 2026. Sie senkt die geschätzte Wärme, aber keine Spitzenlast.</translation>
  </message>
  <message>
   <source>Of the consumers that have dwellings.</source>
   <translation>Der Abnehmer, die Wohnungen haben.</translation>
  </message>
  <message>
   <source>Of the plant that holds the pressure. When empty, its control decides. A pump's curve goes into the fields rated_m3h, rated_bar and shut_bar of its plant or station.</source>
   <translation>Am {Plant}, das den Druck hält. Wenn leer, entscheidet die Regelung. Die Kennlinie einer Pumpe steht in den Feldern rated_m3h, rated_bar und shut_bar am {Plant} oder an der Station.</translation>
  </message>
  <message>
   <source>Of those, out of reach</source>
   <translation>Davon nicht erreichbar</translation>
  </message>
  <message>
   <source>Offer larger sizes in CONDENSATE_FILE, or raise MAX_CONDENSATE_M_S.</source>
   <translation>Bieten Sie in CONDENSATE_FILE größere Nennweiten an, oder erhöhen Sie MAX_CONDENSATE_M_S.</translation>
  </message>
  <message>
   <source>Offer stronger pipes in CONDENSATE_FILE.</source>
   <translation>Bieten Sie in CONDENSATE_FILE druckfestere Rohre an.</translation>
  </message>
  <message>
   <source>Offices</source>
   <translation>Bürogebäude</translation>
  </message>
  <message>
   <source>Oil</source>
   <translation>Heizöl</translation>
  </message>
  <message>
   <source>On each side of the centre line.</source>
   <translation>Zu beiden Seiten der Achse.</translation>
  </message>
  <message>
   <source>On open ground it differs from the elevation model by {offset:+.1f} m, so every building's height would be wrong. Give both the same height datum and unit, for example with the raster calculator. If it holds heights above the ground, add the elevation model to it.</source>
   <translation>Auf freiem Gelände weicht es um {offset:+.1f} m vom Höhenmodell ab, sodass jede Gebäudehöhe falsch wäre. Bringen Sie beide auf denselben Höhenbezug und dieselbe Einheit, etwa mit dem Rasterrechner. Enthält es Höhen über Gelände, addieren Sie das Höhenmodell dazu.</translation>
  </message>
  <message>
   <source>On rings, the states of the year are now solved until their heat balances.</source>
   <translation>In Ringen werden die Zustände des Jahres jetzt gerechnet, bis ihre Wärmebilanz aufgeht.</translation>
  </message>
  <message>
   <source>On the crests of a pumped condensate line.</source>
   <translation>An den Hochpunkten einer gepumpten Kondensatleitung.</translation>
  </message>
  <message>
   <source>On top of all parts. Indicative.</source>
   <translation>Zuschlag auf alle Teile. Richtwert.</translation>
  </message>
  <message>
   <source>Once for each connection.</source>
   <translation>Einmalig je Anschluss.</translation>
  </message>
  <message>
   <source>One line is one trench with all its pipes.</source>
   <translation>Eine Linie ist ein Graben mit all seinen Rohren.</translation>
  </message>
  <message>
   <source>One or more points or buildings.</source>
   <translation>Ein oder mehrere Punkte oder Gebäude.</translation>
  </message>
  <message>
   <source>Only a part of “{layer}” counts: {part}.</source>
   <translation>Von „{layer}“ zählt nur ein Teil: {part}.</translation>
  </message>
  <message>
   <source>Only one plant can hold the pressure, so this one is taken to feed {value:.2f} kg/s: what the consumers nearest to it draw.</source>
   <translation>Nur ein {Plant} kann den Druck halten. Für dieses werden deshalb {value:.2f} kg/s angenommen: was die ihm nächsten Abnehmer beziehen.</translation>
  </message>
  <message>
   <source>Only the buildings whose centre lies in the area count now.</source>
   <translation>Jetzt zählen nur die Gebäude, deren Mittelpunkt im Gebiet liegt.</translation>
  </message>
  <message>
   <source>Only the buildings whose centre lies in these polygons count. Streets, pipes and plants outside may still be used.</source>
   <translation>Es zählen nur die Gebäude, deren Schwerpunkt in diesen Polygonen liegt. Straßen, Leitungen und {Plant}e außerhalb dürfen weiter genutzt werden.</translation>
  </message>
  <message>
   <source>Only the chosen area counts. Buildings outside it: {count:,}.</source>
   <translation>Es zählt nur das gewählte Gebiet. Gebäude außerhalb: {count:,}.</translation>
  </message>
  <message>
   <source>Only the selected ({count})</source>
   <translation>Nur die gewählten ({count})</translation>
  </message>
  <message>
   <source>Open a print layout of the map</source>
   <translation>Ein Drucklayout der Karte öffnen</translation>
  </message>
  <message>
   <source>Open a way to a running plant.</source>
   <translation>Öffnen Sie einen Weg zu einem laufenden {Plant}.</translation>
  </message>
  <message>
   <source>Open the report in a browser</source>
   <translation>Den Bericht im Browser öffnen</translation>
  </message>
  <message>
   <source>OpenStreetMap's highway. Prices each class, closes motorways and all that is no road, and finds bridges, tunnels and levels.</source>
   <translation>Das Feld highway von OpenStreetMap. Bepreist jede Klasse, sperrt Autobahnen und alles, was keine Straße ist, und erkennt Brücken, Tunnel und Ebenen.</translation>
  </message>
  <message>
   <source>OpenStreetMap's values, German words or ALKIS codes. When empty, building or funktion.</source>
   <translation>Werte von OpenStreetMap, deutsche Bezeichnungen oder ALKIS-Schlüssel. Wenn leer, building oder funktion.</translation>
  </message>
  <message>
   <source>Operating year</source>
   <translation>Betriebsjahr</translation>
  </message>
  <message>
   <source>Origin</source>
   <translation>Herkunft</translation>
  </message>
  <message>
   <source>Origin of the annual heat</source>
   <translation>Herkunft der Jahreswärme</translation>
  </message>
  <message>
   <source>Origin of the floor area</source>
   <translation>Herkunft der Nutzfläche</translation>
  </message>
  <message>
   <source>Origin of the peak load</source>
   <translation>Herkunft der Spitzenlast</translation>
  </message>
  <message>
   <source>Others</source>
   <translation>Übrige</translation>
  </message>
  <message>
   <source>Others at the same places count too: {count}.</source>
   <translation>Weitere an denselben Stellen zählen mit: {count}.</translation>
  </message>
  <message>
   <source>Out of an earlier route's reach</source>
   <translation>Für eine frühere Trasse nicht erreichbar</translation>
  </message>
  <message>
   <source>Out of date. Changed since this result: {names}. Run it again.</source>
   <translation>Veraltet. Seit diesem Ergebnis geändert: {names}. Rechnen Sie neu.</translation>
  </message>
  <message>
   <source>Out of date: a layer has changed since this comparison.</source>
   <translation>Veraltet: Seit diesem Vergleich hat sich ein Layer geändert.</translation>
  </message>
  <message>
   <source>Out of reach</source>
   <translation>Nicht erreichbar</translation>
  </message>
  <message>
   <source>Out of reach: {count}, with {heat}.</source>
   <translation>Nicht erreichbar: {count}, mit {heat}.</translation>
  </message>
  <message>
   <source>Out of reach: {count}.</source>
   <translation>Außer Reichweite: {count}.</translation>
  </message>
  <message>
   <source>Outer diameter</source>
   <translation>Außendurchmesser</translation>
  </message>
  <message>
   <source>Outlines from OpenStreetMap or the cadastre.</source>
   <translation>Umrisse aus OpenStreetMap oder dem Kataster.</translation>
  </message>
  <message>
   <source>Outlines overlap</source>
   <translation>Umrisse überlappen sich</translation>
  </message>
  <message>
   <source>Outside the area</source>
   <translation>Außerhalb des Gebiets</translation>
  </message>
  <message>
   <source>Over the year. Enter 100 if your price is for heat. When empty, 100; with de_2026 it is 85.</source>
   <translation>Im Jahresmittel. Geben Sie 100 ein, wenn Ihr Preis für Wärme gilt. Wenn leer, 100; mit de_2026 sind es 85.</translation>
  </message>
  <message>
   <source>Overpressure</source>
   <translation>Überdruck</translation>
  </message>
  <message>
   <source>Overwrite {fields} in “{layer}”?</source>
   <translation>{fields} in „{layer}“ überschreiben?</translation>
  </message>
  <message>
   <source>Own catalogue</source>
   <translation>Eigener Katalog</translation>
  </message>
  <message>
   <source>Own catalogue for service pipes</source>
   <translation>Eigener Katalog für Hausanschlüsse</translation>
  </message>
  <message>
   <source>Own catalogue for the condensate line</source>
   <translation>Eigener Katalog für die Kondensatleitung</translation>
  </message>
  <message>
   <source>Own heat pump</source>
   <translation>Eigene Wärmepumpe</translation>
  </message>
  <message>
   <source>Own route</source>
   <translation>Eigene Trasse</translation>
  </message>
  <message>
   <source>Own table of demands</source>
   <translation>Eigene Bedarfstabelle</translation>
  </message>
  <message>
   <source>Own table of street classes</source>
   <translation>Eigene Tabelle der Straßenklassen</translation>
  </message>
  <message>
   <source>PLANT_PRESSURE_BAR is {value:g} bar(a), which is a vacuum with steam of {celsius:.0f} °C.</source>
   <translation>PLANT_PRESSURE_BAR ist {value:g} bar(a), also Unterdruck mit Dampf von {celsius:.0f} °C.</translation>
  </message>
  <message>
   <source>Parts contradict their building</source>
   <translation>Bauteile widersprechen ihrem Gebäude</translation>
  </message>
  <message>
   <source>Pass GeoJSON as a dict, or an object with __geo_interface__.</source>
   <translation>Übergeben Sie GeoJSON als dict oder ein Objekt mit __geo_interface__.</translation>
  </message>
  <message>
   <source>Passes through another building</source>
   <translation>Verläuft durch ein anderes Gebäude</translation>
  </message>
  <message>
   <source>Payback</source>
   <translation>Amortisation</translation>
  </message>
  <message>
   <source>Peak load</source>
   <translation>Spitzenlast</translation>
  </message>
  <message>
   <source>Peak loads</source>
   <translation>Spitzenlasten</translation>
  </message>
  <message>
   <source>Pick on the map</source>
   <translation>In der Karte wählen</translation>
  </message>
  <message>
   <source>Pin a size</source>
   <translation>Nennweite festlegen</translation>
  </message>
  <message>
   <source>Pin selected</source>
   <translation>Auswahl festlegen</translation>
  </message>
  <message>
   <source>Pinned size</source>
   <translation>Festgelegte Nennweite</translation>
  </message>
  <message>
   <source>Pipe</source>
   <translation>Leitung</translation>
  </message>
  <message>
   <source>Pipe added</source>
   <translation>Leitung ergänzt</translation>
  </message>
  <message>
   <source>Pipe by pipe</source>
   <translation>Leitung für Leitung</translation>
  </message>
  <message>
   <source>Pipe cost model</source>
   <translation>Kostenmodell der Leitungen</translation>
  </message>
  <message>
   <source>Pipe price</source>
   <translation>Leitungspreis</translation>
  </message>
  <message>
   <source>Pipe system</source>
   <translation>Rohrsystem</translation>
  </message>
  <message>
   <source>Pipe system for service pipes</source>
   <translation>Rohrsystem der Hausanschlüsse</translation>
  </message>
  <message>
   <source>Pipe that limits the spare load</source>
   <translation>Leitung, die die Lastreserve begrenzt</translation>
  </message>
  <message>
   <source>Pipe {fid} of “{layer}” is built even if it closes a ring.</source>
   <translation>Leitung {fid} von „{layer}“ wird auch gebaut, wenn sie einen Ring schließt.</translation>
  </message>
  <message>
   <source>Pipe {fid} of “{layer}” is no longer marked as a ring.</source>
   <translation>Leitung {fid} von „{layer}“ ist nicht mehr als Ring markiert.</translation>
  </message>
  <message>
   <source>Pipe {fid} of “{layer}” is open.</source>
   <translation>Leitung {fid} von „{layer}“ ist offen.</translation>
  </message>
  <message>
   <source>Pipe {fid} of “{layer}” is shut.</source>
   <translation>Leitung {fid} von „{layer}“ ist abgesperrt.</translation>
  </message>
  <message>
   <source>Pipe, with its number</source>
   <translation>Leitung mit ihrer Nummer</translation>
  </message>
  <message>
   <source>Pipes</source>
   <translation>Leitungen</translation>
  </message>
  <message>
   <source>Pipes and pump are sized for so much more flow.</source>
   <translation>Leitungen und Pumpe werden für so viel mehr Durchfluss bemessen.</translation>
  </message>
  <message>
   <source>Pipes and pump, if all join</source>
   <translation>Rohre und Pumpe bei Vollanschluss</translation>
  </message>
  <message>
   <source>Pipes in tunnels and on bridges now run straight, and no longer along the DEM.</source>
   <translation>Leitungen in Tunneln und auf Brücken verlaufen jetzt gerade und folgen nicht mehr dem Geländemodell.</translation>
  </message>
  <message>
   <source>Pipes of fixed size that close a ring or join plants now stay closed.</source>
   <translation>Leitungen fester Nennweite, die einen Ring schließen oder {Plant}e verbinden, bleiben jetzt verbunden.</translation>
  </message>
  <message>
   <source>Pipes that are shut: {count}.</source>
   <translation>Abgesperrte Leitungen: {count}.</translation>
  </message>
  <message>
   <source>Pipes that change their size: {count}. See the map.</source>
   <translation>Leitungen mit anderer Nennweite: {count}. Siehe Karte.</translation>
  </message>
  <message>
   <source>Pipes, pumps and stations, if all join</source>
   <translation>Rohre, Pumpen und Stationen bei Vollanschluss</translation>
  </message>
  <message>
   <source>Place exchangers and boosters</source>
   <translation>Netztrennungen und Pumpstationen setzen</translation>
  </message>
  <message>
   <source>Place of worship</source>
   <translation>Gotteshaus</translation>
  </message>
  <message>
   <source>Place stations and design again</source>
   <translation>Stationen platzieren und neu auslegen</translation>
  </message>
  <message>
   <source>Place the plant on the map</source>
   <translation>{Plant} in der Karte setzen</translation>
  </message>
  <message>
   <source>Plan cathodic protection for buried metal.</source>
   <translation>Planen Sie kathodischen Korrosionsschutz für erdverlegtes Metall.</translation>
  </message>
  <message>
   <source>Planning</source>
   <translation>Planung</translation>
  </message>
  <message>
   <source>Plant</source>
   <translation>{Plant}</translation>
  </message>
  <message>
   <source>Plant ({direction})</source>
   <translation>{Plant} ({direction})</translation>
  </message>
  <message>
   <source>Plant and consumers</source>
   <translation>{Plant} und Abnehmer</translation>
  </message>
  <message>
   <source>Plant capacity field</source>
   <translation>Feld der {Plant}sleistung</translation>
  </message>
  <message>
   <source>Plant elevation field</source>
   <translation>Höhenfeld des {Plant}s</translation>
  </message>
  <message>
   <source>Plant far from the streets</source>
   <translation>{Plant} weit von den Straßen</translation>
  </message>
  <message>
   <source>Plant flow</source>
   <translation>Durchfluss am {Plant}</translation>
  </message>
  <message>
   <source>Plant flow field</source>
   <translation>Feld des {Plant}sdurchflusses</translation>
  </message>
  <message>
   <source>Plant in {street}</source>
   <translation>{Plant} {street}</translation>
  </message>
  <message>
   <source>Plant site {number}</source>
   <translation>Standort {number}</translation>
  </message>
  <message>
   <source>Plant stopped</source>
   <translation>{Plant} abgeschaltet</translation>
  </message>
  <message>
   <source>Plant supply temperature field</source>
   <translation>Feld der Vorlauftemperatur des {Plant}s</translation>
  </message>
  <message>
   <source>Plant that feeds most</source>
   <translation>{Plant} mit dem größten Anteil</translation>
  </message>
  <message>
   <source>Plant throttled</source>
   <translation>{Plant} gedrosselt</translation>
  </message>
  <message>
   <source>Plant {fid}</source>
   <translation>{Plant} {fid}</translation>
  </message>
  <message>
   <source>Plant {fid} of “{layer}” is stopped.</source>
   <translation>{Plant} {fid} von „{layer}“ ist abgeschaltet.</translation>
  </message>
  <message>
   <source>Plant {fid} of “{layer}” runs again.</source>
   <translation>{Plant} {fid} von „{layer}“ läuft wieder.</translation>
  </message>
  <message>
   <source>Plant's capacity</source>
   <translation>Leistung des {Plant}s</translation>
  </message>
  <message>
   <source>Plant's part assumed</source>
   <translation>Anteil des {Plant}s angenommen</translation>
  </message>
  <message>
   <source>Plant, stations and lives</source>
   <translation>{Plant}, Stationen, Lebensdauern</translation>
  </message>
  <message>
   <source>Plants</source>
   <translation>{Plant}e</translation>
  </message>
  <message>
   <source>Plants at one site</source>
   <translation>Erzeuger an einem Standort</translation>
  </message>
  <message>
   <source>Plants that do not run: {count}.</source>
   <translation>{Plant}e außer Betrieb: {count}.</translation>
  </message>
  <message>
   <source>Plants that feed nothing: {fids}.</source>
   <translation>{Plant}e, die nichts einspeisen: {fids}.</translation>
  </message>
  <message>
   <source>Point</source>
   <translation>Punkt</translation>
  </message>
  <message>
   <source>Points on the pipes, whose field kind says booster or exchanger.</source>
   <translation>Punkte auf den Leitungen, deren Feld kind booster oder exchanger enthält.</translation>
  </message>
  <message>
   <source>Points or buildings, with a load.</source>
   <translation>Punkte oder Gebäude mit einer Last.</translation>
  </message>
  <message>
   <source>Polyethylene PE 100</source>
   <translation>Polyethylen PE 100</translation>
  </message>
  <message>
   <source>Polyethylene PE 100, by outer diameter</source>
   <translation>Polyethylen PE 100, nach Außendurchmesser</translation>
  </message>
  <message>
   <source>Polyethylene pipes for gas and air now stand less pressure above 20 °C.</source>
   <translation>Polyethylenrohre für Gas und Druckluft vertragen über 20 °C jetzt weniger Druck.</translation>
  </message>
  <message>
   <source>Power law</source>
   <translation>Potenzansatz</translation>
  </message>
  <message>
   <source>Present value</source>
   <translation>Barwert</translation>
  </message>
  <message>
   <source>Present value so far</source>
   <translation>Kumulierter Barwert</translation>
  </message>
  <message>
   <source>Present values over {years:g} years, of the pipes and the pump only.</source>
   <translation>Barwerte über {years:g} Jahre, nur für Leitungen und Pumpe.</translation>
  </message>
  <message>
   <source>Present values over {years:g} years, of the pipes only.</source>
   <translation>Barwerte über {years:g} Jahre, nur für die Rohre.</translation>
  </message>
  <message>
   <source>Present values over {years:g} years, of the pipes, pumps, exchangers and boosters only. The stations' pumps count with the plant's.</source>
   <translation>Barwerte über {years:g} Jahre, nur für Leitungen, Pumpen, Netztrennungen und Pumpstationen. Die Pumpen der Stationen zählen zu der des {Plant}s.</translation>
  </message>
  <message>
   <source>Present values over {years:g} years, without the boiler and the consumers' own valves and pumps.</source>
   <translation>Barwerte über {years:g} Jahre, ohne den Kessel und ohne Ventile und Pumpen der Abnehmer.</translation>
  </message>
  <message>
   <source>Pressure</source>
   <translation>Druck</translation>
  </message>
  <message>
   <source>Pressure [bar(a)]</source>
   <translation>Druck [bar(a)]</translation>
  </message>
  <message>
   <source>Pressure [bar(g)]</source>
   <translation>Druck [bar(g)]</translation>
  </message>
  <message>
   <source>Pressure above the local air</source>
   <translation>Druck über der örtlichen Luft</translation>
  </message>
  <message>
   <source>Pressure at standstill</source>
   <translation>Ruhedruck</translation>
  </message>
  <message>
   <source>Pressure at the plant</source>
   <translation>Druck am {Plant}</translation>
  </message>
  <message>
   <source>Pressure at the pump inlet</source>
   <translation>Druck am Pumpeneintritt</translation>
  </message>
  <message>
   <source>Pressure drop in the plant</source>
   <translation>Druckverlust im {Plant}</translation>
  </message>
  <message>
   <source>Pressure gradient</source>
   <translation>Druckgefälle</translation>
  </message>
  <message>
   <source>Pressure holding</source>
   <translation>Druckhaltung</translation>
  </message>
  <message>
   <source>Pressure holding with stations</source>
   <translation>Druckhaltung mit Stationen</translation>
  </message>
  <message>
   <source>Pressure in the plant's receiver</source>
   <translation>Druck im Kondensatbehälter des {Plant}s</translation>
  </message>
  <message>
   <source>Pressure profile</source>
   <translation>Druckverlauf</translation>
  </message>
  <message>
   <source>Pressure rating</source>
   <translation>Zulässiger Druck</translation>
  </message>
  <message>
   <source>Pressure reserve</source>
   <translation>Druckreserve</translation>
  </message>
  <message>
   <source>Pressure that the consumers stand</source>
   <translation>Zulässiger Druck der Abnehmer</translation>
  </message>
  <message>
   <source>Pressure too low</source>
   <translation>Druck zu niedrig</translation>
  </message>
  <message>
   <source>Pressure zone</source>
   <translation>Druckzone</translation>
  </message>
  <message>
   <source>Pressure zones</source>
   <translation>Druckzonen</translation>
  </message>
  <message>
   <source>Pressures</source>
   <translation>Drücke</translation>
  </message>
  <message>
   <source>Pressures of steam, gas and air</source>
   <translation>Drücke von Dampf, Gas und Luft</translation>
  </message>
  <message>
   <source>Price factor: carrier pipe</source>
   <translation>Preisfaktor: Mediumrohr</translation>
  </message>
  <message>
   <source>Price factor: casing</source>
   <translation>Preisfaktor: Mantelrohr</translation>
  </message>
  <message>
   <source>Price factor: foam</source>
   <translation>Preisfaktor: Schaum</translation>
  </message>
  <message>
   <source>Price factor: gravel</source>
   <translation>Preisfaktor: Kies</translation>
  </message>
  <message>
   <source>Price factor: trench surface</source>
   <translation>Preisfaktor: Grabenoberfläche</translation>
  </message>
  <message>
   <source>Price of a m³ of treated make-up water</source>
   <translation>Preis je m³ aufbereitetes Zusatzwasser</translation>
  </message>
  <message>
   <source>Price of cooling at the plant</source>
   <translation>Kältepreis ab Zentrale</translation>
  </message>
  <message>
   <source>Price of electricity</source>
   <translation>Strompreis</translation>
  </message>
  <message>
   <source>Price of fuel or bought heat</source>
   <translation>Brennstoff- oder Bezugspreis</translation>
  </message>
  <message>
   <source>Price of house stations</source>
   <translation>Preis der Hausstationen</translation>
  </message>
  <message>
   <source>Price of the plant</source>
   <translation>Preis für das {Plant}</translation>
  </message>
  <message>
   <source>Price or close them in your own table of street classes.</source>
   <translation>Bepreisen oder sperren Sie sie in einer eigenen Tabelle der Straßenklassen.</translation>
  </message>
  <message>
   <source>Price per metre</source>
   <translation>Preis je Meter</translation>
  </message>
  <message>
   <source>Prices and assumptions</source>
   <translation>Preise und Annahmen</translation>
  </message>
  <message>
   <source>Probably a wrong CRS</source>
   <translation>Wohl ein falsches KBS</translation>
  </message>
  <message>
   <source>Probably a wrong unit</source>
   <translation>Vermutlich falsche Einheit</translation>
  </message>
  <message>
   <source>Problems</source>
   <translation>Befunde</translation>
  </message>
  <message>
   <source>Problems (click to zoom)</source>
   <translation>Befunde (zum Zoomen anklicken)</translation>
  </message>
  <message>
   <source>Problems of the estimate</source>
   <translation>Befunde der Schätzung</translation>
  </message>
  <message>
   <source>Problems of the input</source>
   <translation>Befunde der Eingabe</translation>
  </message>
  <message>
   <source>Problems of the route</source>
   <translation>Befunde der Trassierung</translation>
  </message>
  <message>
   <source>Problems of {layer}</source>
   <translation>Probleme von {layer}</translation>
  </message>
  <message>
   <source>Product</source>
   <translation>Produkt</translation>
  </message>
  <message>
   <source>Product of the condensate line</source>
   <translation>Produkt der Kondensatleitung</translation>
  </message>
  <message>
   <source>Products not rated for {value:g} °C were not used: {products}.</source>
   <translation>Produkte, die für {value:g} °C nicht zugelassen sind, wurden nicht verwendet: {products}.</translation>
  </message>
  <message>
   <source>Profile</source>
   <translation>Profil</translation>
  </message>
  <message>
   <source>Project</source>
   <translation>Projekt</translation>
  </message>
  <message>
   <source>Proportional</source>
   <translation>Proportional</translation>
  </message>
  <message>
   <source>Provide for flushing and venting. The field advice marks the pipes.</source>
   <translation>Sehen Sie Spülen und Entlüften vor. Das Feld advice markiert die Leitungen.</translation>
  </message>
  <message>
   <source>Public building</source>
   <translation>Öffentliches Gebäude</translation>
  </message>
  <message>
   <source>Pump</source>
   <translation>Pumpe</translation>
  </message>
  <message>
   <source>Pump at its limit</source>
   <translation>Pumpe an ihrer Grenze</translation>
  </message>
  <message>
   <source>Pump control</source>
   <translation>Pumpenregelung</translation>
  </message>
  <message>
   <source>Pump cost by hydraulic power</source>
   <translation>Pumpenkosten nach hydraulischer Leistung</translation>
  </message>
  <message>
   <source>Pump curve not read</source>
   <translation>Pumpenkennlinie nicht gelesen</translation>
  </message>
  <message>
   <source>Pump efficiency</source>
   <translation>Wirkungsgrad der Pumpe</translation>
  </message>
  <message>
   <source>Pump efficiency at part load</source>
   <translation>Wirkungsgrad bei Teillast</translation>
  </message>
  <message>
   <source>Pump electricity</source>
   <translation>Pumpenstrom</translation>
  </message>
  <message>
   <source>Pump flow</source>
   <translation>Förderstrom</translation>
  </message>
  <message>
   <source>Pump head</source>
   <translation>Förderhöhe</translation>
  </message>
  <message>
   <source>Pump head [bar]</source>
   <translation>Förderhöhe [bar]</translation>
  </message>
  <message>
   <source>Pump head assumed</source>
   <translation>Förderhöhe angenommen</translation>
  </message>
  <message>
   <source>Pump head raised</source>
   <translation>Förderhöhe angehoben</translation>
  </message>
  <message>
   <source>Pump head too high</source>
   <translation>Förderhöhe zu groß</translation>
  </message>
  <message>
   <source>Pump inlet too low</source>
   <translation>Druck am Pumpeneintritt zu niedrig</translation>
  </message>
  <message>
   <source>Pump speed</source>
   <translation>Pumpendrehzahl</translation>
  </message>
  <message>
   <source>Pump this consumer's condensate, or lay a larger condensate line.</source>
   <translation>Pumpen Sie das Kondensat dieses Abnehmers, oder verlegen Sie eine größere Kondensatleitung.</translation>
  </message>
  <message>
   <source>Pumped</source>
   <translation>Gepumpt</translation>
  </message>
  <message>
   <source>Pumping</source>
   <translation>Pumpbetrieb</translation>
  </message>
  <message>
   <source>Pumps</source>
   <translation>Pumpen</translation>
  </message>
  <message>
   <source>Put a booster on a pipe</source>
   <translation>Pumpstation auf eine Leitung setzen</translation>
  </message>
  <message>
   <source>Put an exchanger on a pipe</source>
   <translation>Netztrennung auf eine Leitung setzen</translation>
  </message>
  <message>
   <source>Put the form and the filters back as they were</source>
   <translation>Das Formular und die Filter auf den vorigen Stand zurücksetzen</translation>
  </message>
  <message>
   <source>Put the results into your own layers</source>
   <translation>Die Ergebnisse in Ihre eigenen Layer schreiben</translation>
  </message>
  <message>
   <source>Put this scenario into the form</source>
   <translation>Dieses Szenario in das Formular übernehmen</translation>
  </message>
  <message>
   <source>Quantities…</source>
   <translation>Mengen…</translation>
  </message>
  <message>
   <source>Radiator exponent</source>
   <translation>Heizkörperexponent</translation>
  </message>
  <message>
   <source>Radiators at {supply:g}/{back:g} °C cannot heat a room of {room:g} °C. Correct the temperatures, or set RETURN_MODEL to fixed.</source>
   <translation>Heizkörper mit {supply:g}/{back:g} °C können einen Raum von {room:g} °C nicht heizen. Korrigieren Sie die Temperaturen oder setzen Sie RETURN_MODEL auf fixed.</translation>
  </message>
  <message>
   <source>Radiators' design return</source>
   <translation>Auslegungsrücklauf der Heizkörper</translation>
  </message>
  <message>
   <source>Radiators' design supply</source>
   <translation>Auslegungsvorlauf der Heizkörper</translation>
  </message>
  <message>
   <source>Raise CONDENSATE_PUMP_BAR, or collect the condensate in a pumping station on the way.</source>
   <translation>Erhöhen Sie CONDENSATE_PUMP_BAR, oder sammeln Sie das Kondensat unterwegs in einer Pumpstation.</translation>
  </message>
  <message>
   <source>Raise MAX_PRESSURE_BAR if that class costs less than the difference.</source>
   <translation>Erhöhen Sie MAX_PRESSURE_BAR, wenn diese Druckstufe weniger kostet als der Unterschied.</translation>
  </message>
  <message>
   <source>Raise PLANT_PRESSURE_BAR or PLANT_GAUGE_BAR, or lay larger or further pipes.</source>
   <translation>Erhöhen Sie PLANT_PRESSURE_BAR oder PLANT_GAUGE_BAR, oder verlegen Sie größere oder weitere Rohre.</translation>
  </message>
  <message>
   <source>Raise PLANT_PRESSURE_BAR or PLANT_GAUGE_BAR, release fixed sizes, or offer larger ones.</source>
   <translation>Erhöhen Sie PLANT_PRESSURE_BAR oder PLANT_GAUGE_BAR, geben Sie feste Nennweiten frei, oder bieten Sie größere an.</translation>
  </message>
  <message>
   <source>Raise the holding pressure or lower the supply temperature.</source>
   <translation>Erhöhen Sie den Haltedruck oder senken Sie die Vorlauftemperatur.</translation>
  </message>
  <message>
   <source>Raise the holding pressure, or AIR_MARGIN_BAR, which must cover the weight of cooled water.</source>
   <translation>Erhöhen Sie den Haltedruck oder AIR_MARGIN_BAR, das das Gewicht des abgekühlten Wassers decken muss.</translation>
  </message>
  <message>
   <source>Raise the holding pressure.</source>
   <translation>Erhöhen Sie den Haltedruck.</translation>
  </message>
  <message>
   <source>Raise the pump head, or relieve the pipes with the steepest gradient.</source>
   <translation>Erhöhen Sie die Förderhöhe, oder entlasten Sie die Leitungen mit dem größten Druckgefälle.</translation>
  </message>
  <message>
   <source>Raise the pump head, or relieve the pipes with the steepest gradient. The field lack_pct shows who is short.</source>
   <translation>Erhöhen Sie die Förderhöhe, oder entlasten Sie die Rohre mit dem größten Druckgefälle. Das Feld lack_pct zeigt, wer unterversorgt ist.</translation>
  </message>
  <message>
   <source>Raise the supply temperature, choose a larger exchanger, or put fewer in a row.</source>
   <translation>Erhöhen Sie die Vorlauftemperatur, wählen Sie einen größeren Wärmeübertrager, oder schalten Sie weniger hintereinander.</translation>
  </message>
  <message>
   <source>Raise the supply temperature, insulate better or add a bypass.</source>
   <translation>Erhöhen Sie die Vorlauftemperatur, dämmen Sie besser oder ergänzen Sie einen Bypass.</translation>
  </message>
  <message>
   <source>Raise the tariff, or try grants, cheaper heat or another site for the plant.</source>
   <translation>Erhöhen Sie den Tarif, oder prüfen Sie Fördermittel, günstigere Wärme oder einen anderen Standort für das {Plant}.</translation>
  </message>
  <message>
   <source>Raise the tower, lay this part lower, or close the circuit.</source>
   <translation>Setzen Sie den Kühlturm höher, verlegen Sie diesen Teil tiefer, oder schließen Sie den Kreis.</translation>
  </message>
  <message>
   <source>Raises the pipe's cost for tees and joints.</source>
   <translation>Erhöht die Rohrkosten um Abzweige und Muffen.</translation>
  </message>
  <message>
   <source>Rated flow</source>
   <translation>Nennförderstrom</translation>
  </message>
  <message>
   <source>Rated head</source>
   <translation>Nennförderhöhe</translation>
  </message>
  <message>
   <source>Reach of a survey point</source>
   <translation>Reichweite eines Aufschlusses</translation>
  </message>
  <message>
   <source>Read as {unit}, field {field} gives a typical consumer a peak load of {value:,.0f} kW, far more than a building takes. The numbers are probably in {units}.</source>
   <translation>Als {unit} gelesen ergibt das Feld {field} für einen typischen Abnehmer eine Spitzenlast von {value:,.0f} kW, weit mehr, als ein Gebäude braucht. Die Zahlen stehen vermutlich in {units}.</translation>
  </message>
  <message>
   <source>Read as {unit}, field {field} gives a typical consumer a peak load of {value:.2g} kW, far less than a building takes. The numbers are probably in {units}, or a thousands mark was read as a decimal mark.</source>
   <translation>Als {unit} gelesen ergibt das Feld {field} für einen typischen Abnehmer eine Spitzenlast von {value:.2g} kW, weit weniger, als ein Gebäude braucht. Die Zahlen stehen vermutlich in {units}, oder ein Tausenderzeichen wurde als Dezimalzeichen gelesen.</translation>
  </message>
  <message>
   <source>Reads and repairs the pipes as a design would, or without pipes the streets as a route would, and shows every gap, duplicate and unusable load on the map.</source>
   <translation>Liest und repariert die Leitungen wie eine Auslegung, ohne Leitungen die Straßen wie eine Trassierung, und zeigt jede Lücke, Doppelung und unbrauchbare Last auf der Karte.</translation>
  </message>
  <message>
   <source>Real</source>
   <translation>Echt</translation>
  </message>
  <message>
   <source>Reducer</source>
   <translation>Reduzierung</translation>
  </message>
  <message>
   <source>Reducing valve</source>
   <translation>Druckminderer</translation>
  </message>
  <message>
   <source>Regulation</source>
   <translation>Fahrweise</translation>
  </message>
  <message>
   <source>Release the fixed size, offer larger sizes, or split the flow.</source>
   <translation>Geben Sie die feste Nennweite frei, bieten Sie größere an oder teilen Sie den Durchfluss.</translation>
  </message>
  <message>
   <source>Remove a station</source>
   <translation>Station entfernen</translation>
  </message>
  <message>
   <source>Renovation</source>
   <translation>Sanierung</translation>
  </message>
  <message>
   <source>Renovation rate</source>
   <translation>Sanierungsrate</translation>
  </message>
  <message>
   <source>Renovation until {year:.0f} lowers the estimated heat by {value:.0f} %. Known loads and all peaks are today's.</source>
   <translation>Die Sanierung bis {year:.0f} senkt die geschätzte Wärme um {value:.0f} %. Bekannte Lasten und alle Spitzenlasten sind die heutigen.</translation>
  </message>
  <message>
   <source>Replace the scenario “{name}”?</source>
   <translation>Das Szenario „{name}“ ersetzen?</translation>
  </message>
  <message>
   <source>Replacements</source>
   <translation>Ersatzinvestitionen</translation>
  </message>
  <message>
   <source>Replaces the built-in catalogue.</source>
   <translation>Ersetzt den mitgelieferten Katalog.</translation>
  </message>
  <message>
   <source>Report</source>
   <translation>Bericht</translation>
  </message>
  <message>
   <source>Residential building</source>
   <translation>Wohngebäude</translation>
  </message>
  <message>
   <source>Result</source>
   <translation>Ergebnis</translation>
  </message>
  <message>
   <source>Return</source>
   <translation>Rücklauf</translation>
  </message>
  <message>
   <source>Return [°C]</source>
   <translation>Rücklauf [°C]</translation>
  </message>
  <message>
   <source>Return at the lowest load</source>
   <translation>Rücklauf bei kleinster Last</translation>
  </message>
  <message>
   <source>Return friction loss</source>
   <translation>Reibungsverlust im Rücklauf</translation>
  </message>
  <message>
   <source>Return pressure</source>
   <translation>Rücklaufdruck</translation>
  </message>
  <message>
   <source>Return pressure on the plant's side</source>
   <translation>Rücklaufdruck auf der Seite des {Plant}s</translation>
  </message>
  <message>
   <source>Return temperature</source>
   <translation>Rücklauftemperatur</translation>
  </message>
  <message>
   <source>Return temperature field</source>
   <translation>Feld der Rücklauftemperatur</translation>
  </message>
  <message>
   <source>Return temperature model</source>
   <translation>Modell der Rücklauftemperatur</translation>
  </message>
  <message>
   <source>Reused at their size, at no cost.</source>
   <translation>Werden mit ihrer Nennweite kostenlos weiter genutzt.</translation>
  </message>
  <message>
   <source>Rings of cooling or steam pipes of fixed size now stay closed.</source>
   <translation>Ringe aus Kälte- oder Dampfleitungen mit fester Nennweite bleiben jetzt geschlossen.</translation>
  </message>
  <message>
   <source>Rings of gas or air pipes of fixed size now stay closed.</source>
   <translation>Ringe aus Gas- oder Druckluftleitungen mit fester Nennweite bleiben jetzt geschlossen.</translation>
  </message>
  <message>
   <source>Rise of the cooling price</source>
   <translation>Anstieg des Kältepreises</translation>
  </message>
  <message>
   <source>Rise of the electricity price</source>
   <translation>Steigerung des Strompreises</translation>
  </message>
  <message>
   <source>Rise of the heat price</source>
   <translation>Steigerung des Wärmepreises</translation>
  </message>
  <message>
   <source>Rise of the prices of parts and upkeep</source>
   <translation>Preisanstieg für Teile und Instandhaltung</translation>
  </message>
  <message>
   <source>Riser</source>
   <translation>Höhensprung</translation>
  </message>
  <message>
   <source>Rising ground needs them closer.</source>
   <translation>In steigendem Gelände liegen sie dichter.</translation>
  </message>
  <message>
   <source>River</source>
   <translation>Fluss</translation>
  </message>
  <message>
   <source>Role</source>
   <translation>Funktion</translation>
  </message>
  <message>
   <source>Route</source>
   <translation>Trassieren</translation>
  </message>
  <message>
   <source>Route again to judge it by today's settings, or set its field routed to 1.</source>
   <translation>Trassieren Sie erneut, um es nach den heutigen Einstellungen zu beurteilen, oder setzen Sie sein Feld routed auf 1.</translation>
  </message>
  <message>
   <source>Route again, or set its field routed to 1.</source>
   <translation>Trassieren Sie erneut, oder setzen Sie sein Feld routed auf 1.</translation>
  </message>
  <message>
   <source>Route along streets</source>
   <translation>Entlang von Straßen trassieren</translation>
  </message>
  <message>
   <source>Route and design a network</source>
   <translation>Netz trassieren und auslegen</translation>
  </message>
  <message>
   <source>Route result</source>
   <translation>Ergebnis der Trassierung</translation>
  </message>
  <message>
   <source>Route {number}</source>
   <translation>Trasse {number}</translation>
  </message>
  <message>
   <source>Routed consumers</source>
   <translation>Trassierte Abnehmer</translation>
  </message>
  <message>
   <source>Routed pipes</source>
   <translation>Trassierte Leitungen</translation>
  </message>
  <message>
   <source>Rows that this design did not take keep what an earlier one wrote.</source>
   <translation>Zeilen, die diese Auslegung nicht erfasst hat, behalten die Werte einer früheren.</translation>
  </message>
  <message>
   <source>Ruins, open sheds and structures below the ground are taken as unheated: {words}. Buildings: {value:.0f}.</source>
   <translation>Ruinen, offene Hallen und unterirdische Bauwerke gelten als unbeheizt: {words}. Gebäude: {value:.0f}.</translation>
  </message>
  <message>
   <source>Rule of thumb</source>
   <translation>Faustregel</translation>
  </message>
  <message>
   <source>Rule-of-thumb gradient</source>
   <translation>Druckgefälle der Faustregel</translation>
  </message>
  <message>
   <source>Rules of practice</source>
   <translation>Regeln der Praxis</translation>
  </message>
  <message>
   <source>Rules of practice broken</source>
   <translation>Verletzte Regeln der Praxis</translation>
  </message>
  <message>
   <source>Rules of practice broken: {count}.</source>
   <translation>Verletzte Regeln der Praxis: {count}.</translation>
  </message>
  <message>
   <source>Run Design to see the pressures from the plant to a consumer.</source>
   <translation>Klicken Sie auf Auslegen, um die Drücke vom {Plant} bis zu einem Abnehmer zu sehen.</translation>
  </message>
  <message>
   <source>Run the OSGeo4W setup and add {names}.</source>
   <translation>Starten Sie das OSGeo4W-Setup und ergänzen Sie {names}.</translation>
  </message>
  <message>
   <source>Running costs</source>
   <translation>Laufende Kosten</translation>
  </message>
  <message>
   <source>Running time of a triple's second supply</source>
   <translation>Laufzeit des zweiten Vorlaufs im Dreifachrohr</translation>
  </message>
  <message>
   <source>STATION_COST_KW replaces the built-in curve of prices, and has no fixed cost beside it. A house station of {kw:g} kW so costs {value:,.0f} {currency} instead of {limit:,.0f}.</source>
   <translation>STATION_COST_KW ersetzt die eingebaute Preiskurve, ohne dass feste Kosten hinzukommen. Eine Hausstation mit {kw:g} kW kostet so {value:,.0f} {currency} statt {limit:,.0f}.</translation>
  </message>
  <message>
   <source>STATION_CURVE_COST has no effect, since house stations have a fixed cost or a cost by load.</source>
   <translation>STATION_CURVE_COST wirkt nicht, da die Hausstationen feste oder leistungsabhängige Kosten haben.</translation>
  </message>
  <message>
   <source>Safety valve</source>
   <translation>Sicherheitsventil</translation>
  </message>
  <message>
   <source>Same as the mains</source>
   <translation>Wie die Hauptleitungen</translation>
  </message>
  <message>
   <source>Sample town</source>
   <translation>Beispielort</translation>
  </message>
  <message>
   <source>Save the bill of quantities</source>
   <translation>Die Mengenermittlung speichern</translation>
  </message>
  <message>
   <source>Save the map as a PDF</source>
   <translation>Die Karte als PDF speichern</translation>
  </message>
  <message>
   <source>Saved as {path}.</source>
   <translation>Gespeichert als {path}.</translation>
  </message>
  <message>
   <source>Saving against sizing for {gradient:g} Pa/m</source>
   <translation>Ersparnis gegenüber {gradient:g} Pa/m</translation>
  </message>
  <message>
   <source>Saving against the rule of thumb</source>
   <translation>Ersparnis gegenüber der Faustregel</translation>
  </message>
  <message>
   <source>Scenario {number}</source>
   <translation>Szenario {number}</translation>
  </message>
  <message>
   <source>Scenario “{name}”:</source>
   <translation>Szenario „{name}“:</translation>
  </message>
  <message>
   <source>Scenarios</source>
   <translation>Szenarien</translation>
  </message>
  <message>
   <source>School</source>
   <translation>Schule</translation>
  </message>
  <message>
   <source>Search the settings</source>
   <translation>Einstellungen durchsuchen</translation>
  </message>
  <message>
   <source>Seasonal COP of that heat pump</source>
   <translation>Jahresarbeitszahl dieser Wärmepumpe</translation>
  </message>
  <message>
   <source>See its advice</source>
   <translation>Siehe Feld advice</translation>
  </message>
  <message>
   <source>See the field advice of the pipes and the consumers.</source>
   <translation>Siehe das Feld advice der Leitungen und der Abnehmer.</translation>
  </message>
  <message>
   <source>Select some buildings or polygons on the map first.</source>
   <translation>Wählen Sie zuerst Gebäude oder Polygone auf der Karte.</translation>
  </message>
  <message>
   <source>Select some drawn pipes on the map first.</source>
   <translation>Wählen Sie zuerst gezeichnete Leitungen in der Karte aus.</translation>
  </message>
  <message>
   <source>Select them on the map</source>
   <translation>Auf der Karte auswählen</translation>
  </message>
  <message>
   <source>Served consumers</source>
   <translation>Versorgte Abnehmer</translation>
  </message>
  <message>
   <source>Service life</source>
   <translation>Nutzungsdauer</translation>
  </message>
  <message>
   <source>Service pipe</source>
   <translation>Hausanschluss</translation>
  </message>
  <message>
   <source>Service pipes</source>
   <translation>Hausanschlüsse</translation>
  </message>
  <message>
   <source>Service pipes are now found by a faster search, and a few may take another way.</source>
   <translation>Hausanschlüsse findet jetzt eine schnellere Suche; einzelne können anders verlaufen.</translation>
  </message>
  <message>
   <source>Set CATALOGUE to pe100_od.</source>
   <translation>Setzen Sie CATALOGUE auf pe100_od.</translation>
  </message>
  <message>
   <source>Set CATALOGUE to {own}, or delete the field product if you mean {chosen}.</source>
   <translation>Setzen Sie CATALOGUE auf {own}, oder löschen Sie das Feld product, wenn Sie {chosen} meinen.</translation>
  </message>
  <message>
   <source>Set CONDENSATE to pumped, or raise the consumer's least pressure.</source>
   <translation>Setzen Sie CONDENSATE auf pumped, oder erhöhen Sie den Mindestdruck des Abnehmers.</translation>
  </message>
  <message>
   <source>Set FLOW_MODEL to delivered to see the flow that it needs.</source>
   <translation>Setzen Sie FLOW_MODEL auf delivered, um den nötigen Durchfluss zu sehen.</translation>
  </message>
  <message>
   <source>Set FULL_LOAD_HOURS to those of one consumer. If all follow the curve at the same time, set DIVERSITY to none.</source>
   <translation>Setzen Sie FULL_LOAD_HOURS auf den Wert eines einzelnen Abnehmers. Wenn alle der Kurve gleichzeitig folgen, setzen Sie DIVERSITY auf none.</translation>
  </message>
  <message>
   <source>Set PLACE_STATIONS to auto, choose a higher pressure class, release fixed sizes, or widen the temperature difference.</source>
   <translation>Setzen Sie PLACE_STATIONS auf auto, wählen Sie eine höhere Druckstufe, geben Sie feste Nennweiten frei, oder vergrößern Sie die Spreizung.</translation>
  </message>
  <message>
   <source>Set PLACE_STATIONS to auto, which parts the heights by exchangers. Or choose a higher pressure class or a lower supply temperature.</source>
   <translation>Setzen Sie PLACE_STATIONS auf auto; dann trennen Wärmeübertrager die Höhen. Oder wählen Sie eine höhere Druckstufe oder eine niedrigere Vorlauftemperatur.</translation>
  </message>
  <message>
   <source>Set flow</source>
   <translation>Fester Durchfluss</translation>
  </message>
  <message>
   <source>Set its field routed to 1 to connect it.</source>
   <translation>Setzen Sie sein Feld routed auf 1, um es anzuschließen.</translation>
  </message>
  <message>
   <source>Set the decimal mark, or store the loads as numbers.</source>
   <translation>Stellen Sie das Dezimalzeichen ein oder speichern Sie die Lasten als Zahlen.</translation>
  </message>
  <message>
   <source>Set the full-load hours, or give the peaks.</source>
   <translation>Setzen Sie die Volllaststunden, oder geben Sie die Spitzenlasten an.</translation>
  </message>
  <message>
   <source>Set the pressure holding to follow the load.</source>
   <translation>Lassen Sie die Druckhaltung der Last folgen.</translation>
  </message>
  <message>
   <source>Set the same climate for the network, or estimate the loads again.</source>
   <translation>Stellen Sie für das Netz dasselbe Klima ein, oder schätzen Sie die Lasten neu.</translation>
  </message>
  <message>
   <source>Setting</source>
   <translation>Einstellung</translation>
  </message>
  <message>
   <source>Setting without effect</source>
   <translation>Einstellung ohne Wirkung</translation>
  </message>
  <message>
   <source>Settings</source>
   <translation>Einstellungen</translation>
  </message>
  <message>
   <source>Settles numbers such as 1,250 where the rest of the column does not.</source>
   <translation>Entscheidet Zahlen wie 1,250, wo es der Rest der Spalte nicht tut.</translation>
  </message>
  <message>
   <source>Several boilers at one site now act as one plant.</source>
   <translation>Mehrere Erzeuger an einem Standort wirken jetzt als ein {Plant}.</translation>
  </message>
  <message>
   <source>Several rows have the same value in its key “{name}”. Load it with a key that is unique.</source>
   <translation>Mehrere Zeilen haben denselben Wert in seinem Schlüssel „{name}“. Laden Sie ihn mit einem eindeutigen Schlüssel.</translation>
  </message>
  <message>
   <source>Severity</source>
   <translation>Schwere</translation>
  </message>
  <message>
   <source>Share of the first investment. Germany's BEW gives up to 40.</source>
   <translation>Anteil an der Erstinvestition. Die BEW gibt bis zu 40.</translation>
  </message>
  <message>
   <source>Share of the heat from plant</source>
   <translation>Wärmeanteil von {Plant}</translation>
  </message>
  <message>
   <source>Share of the investment.</source>
   <translation>Anteil der Investition.</translation>
  </message>
  <message>
   <source>Share of the load met by plant</source>
   <translation>Lastanteil von Anlage</translation>
  </message>
  <message>
   <source>Share of the peak.</source>
   <translation>Anteil der Spitzenlast.</translation>
  </message>
  <message>
   <source>Share of the peak. With 0 the plant rests in summer.</source>
   <translation>Anteil der Spitzenlast. Bei 0 ruht das {Plant} im Sommer.</translation>
  </message>
  <message>
   <source>Share of the price of all parts.</source>
   <translation>Anteil am Preis aller Anlagenteile.</translation>
  </message>
  <message>
   <source>Shared ones bend round buildings and may serve several. Straight ones run from the street to the wall, or not at all.</source>
   <translation>Gemeinsame führen um Gebäude herum und können mehrere versorgen. Gerade verlaufen von der Straße zur Wand oder gar nicht.</translation>
  </message>
  <message>
   <source>Shared water</source>
   <translation>Gemeinsames Wasser</translation>
  </message>
  <message>
   <source>Shop</source>
   <translation>Geschäft</translation>
  </message>
  <message>
   <source>Short of cooling</source>
   <translation>Zu wenig Kälte</translation>
  </message>
  <message>
   <source>Short of heat</source>
   <translation>Zu wenig Wärme</translation>
  </message>
  <message>
   <source>Short of pump head</source>
   <translation>Unterversorgt mangels Förderhöhe</translation>
  </message>
  <message>
   <source>Shortest network</source>
   <translation>Kürzestes Netz</translation>
  </message>
  <message>
   <source>Show</source>
   <translation>Zeigen</translation>
  </message>
  <message>
   <source>Show in the profile</source>
   <translation>Im Profil zeigen</translation>
  </message>
  <message>
   <source>Show it in the construction plan.</source>
   <translation>Stellen Sie es im Ausführungsplan dar.</translation>
  </message>
  <message>
   <source>Show the closest</source>
   <translation>Das günstigste zeigen</translation>
  </message>
  <message>
   <source>Show the problems of the layers</source>
   <translation>Die Probleme der Layer zeigen</translation>
  </message>
  <message>
   <source>Shut</source>
   <translation>Abgesperrt</translation>
  </message>
  <message>
   <source>Shut it in the real network and mark it so, or simulate the result, which counts it as open. Steam can be simulated with only one plant in each network.</source>
   <translation>Sperren Sie es im echten Netz ab und markieren Sie es so, oder simulieren Sie das Ergebnis; dort gilt es als offen. Dampf lässt sich nur mit einem {Plant} je Netz simulieren.</translation>
  </message>
  <message>
   <source>Shut or open a pipe</source>
   <translation>Leitung absperren oder öffnen</translation>
  </message>
  <message>
   <source>Shut pipes</source>
   <translation>Abgesperrte Leitungen</translation>
  </message>
  <message>
   <source>Shut pipes field</source>
   <translation>Feld der abgesperrten Leitungen</translation>
  </message>
  <message>
   <source>Shut pipes or a stopped plant cut off this consumer of {value:,.0f} kW.</source>
   <translation>Abgesperrte Leitungen oder ein abgeschaltetes {Plant} schneiden diesen Abnehmer mit {value:,.0f} kW ab.</translation>
  </message>
  <message>
   <source>Shut them off and remove them from the existing pipes, or simulate the network with them.</source>
   <translation>Sperren Sie sie ab und entfernen Sie sie aus den Bestandsleitungen, oder simulieren Sie das Netz mit ihnen.</translation>
  </message>
  <message>
   <source>Shut them off at both ends, or allow for their losses and traps.</source>
   <translation>Sperren Sie sie an beiden Enden ab, oder rechnen Sie ihre Verluste und Ableiter hinzu.</translation>
  </message>
  <message>
   <source>Shut-off head</source>
   <translation>Nullförderhöhe</translation>
  </message>
  <message>
   <source>Side that a booster may raise</source>
   <translation>Seite, die eine Pumpstation anheben darf</translation>
  </message>
  <message>
   <source>Simple formula</source>
   <translation>Einfache Formel</translation>
  </message>
  <message>
   <source>Simulate</source>
   <translation>Simulieren</translation>
  </message>
  <message>
   <source>Simulate a new copy of the design</source>
   <translation>Neue Kopie der Auslegung simulieren</translation>
  </message>
  <message>
   <source>Simulate an existing network</source>
   <translation>Bestehendes Netz simulieren</translation>
  </message>
  <message>
   <source>Simulate the design? Its pipes are copied into a layer of your own.</source>
   <translation>Die Auslegung simulieren? Ihre Leitungen werden in einen eigenen Layer kopiert.</translation>
  </message>
  <message>
   <source>Simulate the network with LOAD_PCT at its lowest load.</source>
   <translation>Simulieren Sie das Netz mit LOAD_PCT bei seiner niedrigsten Last.</translation>
  </message>
  <message>
   <source>Simulate this load to see the head that it needs. A warmer supply at low load takes less flow.</source>
   <translation>Simulieren Sie diese Last, um die nötige Förderhöhe zu sehen. Ein wärmerer Vorlauf braucht bei Schwachlast weniger Durchfluss.</translation>
  </message>
  <message>
   <source>Simulated pipes</source>
   <translation>Simulierte Leitungen</translation>
  </message>
  <message>
   <source>Simulation</source>
   <translation>Simulation</translation>
  </message>
  <message>
   <source>Simulation result</source>
   <translation>Ergebnis der Simulation</translation>
  </message>
  <message>
   <source>Sine</source>
   <translation>Sinus</translation>
  </message>
  <message>
   <source>Site checks</source>
   <translation>Standortprüfungen</translation>
  </message>
  <message>
   <source>Site class</source>
   <translation>Standortklasse</translation>
  </message>
  <message>
   <source>Size</source>
   <translation>Nennweite</translation>
  </message>
  <message>
   <source>Size assumed</source>
   <translation>Nennweite angenommen</translation>
  </message>
  <message>
   <source>Size field of existing pipes</source>
   <translation>Nennweitenfeld der Bestandsleitungen</translation>
  </message>
  <message>
   <source>Size grows</source>
   <translation>Nennweite wächst</translation>
  </message>
  <message>
   <source>Size of the condensate line</source>
   <translation>Nennweite der Kondensatleitung</translation>
  </message>
  <message>
   <source>Size of the existing pipe</source>
   <translation>Nennweite der Bestandsleitung</translation>
  </message>
  <message>
   <source>Size the pipes; without any, route first</source>
   <translation>Die Leitungen auslegen; fehlen sie, zuerst trassieren</translation>
  </message>
  <message>
   <source>Sized pipes</source>
   <translation>Ausgelegte Leitungen</translation>
  </message>
  <message>
   <source>Sizes and problems</source>
   <translation>Nennweiten und Probleme</translation>
  </message>
  <message>
   <source>Sizes are pinned on a route of your own. Keep this route as one?</source>
   <translation>Nennweiten werden auf einer eigenen Trasse festgelegt. Diese Trasse als eigene übernehmen?</translation>
  </message>
  <message>
   <source>Sizes of another catalogue</source>
   <translation>Größen eines anderen Katalogs</translation>
  </message>
  <message>
   <source>Sizes the pipes for saturated steam and for its condensate on the real terrain, and places drip legs, traps and valves. Annual losses and costs are on the same basis as those of hot water. Pressures are absolute unless they are named gauge.</source>
   <translation>Legt die Leitungen für Sattdampf und sein Kondensat im wirklichen Gelände aus und setzt Entwässerungen, Ableiter und Ventile. Jahresverluste und Kosten haben dieselbe Grundlage wie bei Heißwasser. Drücke sind absolut, wenn sie nicht Überdruck heißen.</translation>
  </message>
  <message>
   <source>Sizing method</source>
   <translation>Auslegungsverfahren</translation>
  </message>
  <message>
   <source>Small main</source>
   <translation>Kleine Hauptleitung</translation>
  </message>
  <message>
   <source>Smaller than in the first</source>
   <translation>Kleiner als im ersten</translation>
  </message>
  <message>
   <source>Smallest bend</source>
   <translation>Kleinster Bogen</translation>
  </message>
  <message>
   <source>Smallest crest or dip</source>
   <translation>Kleinste Kuppe oder Senke</translation>
  </message>
  <message>
   <source>Snapping distance</source>
   <translation>Fangweite</translation>
  </message>
  <message>
   <source>Soil conductivity</source>
   <translation>Leitfähigkeit des Bodens</translation>
  </message>
  <message>
   <source>Soil field</source>
   <translation>Feld der Bodenart</translation>
  </message>
  <message>
   <source>Soil is corrosive below</source>
   <translation>Boden ist korrosiv unter</translation>
  </message>
  <message>
   <source>Soil resistivity field</source>
   <translation>Feld des Bodenwiderstands</translation>
  </message>
  <message>
   <source>Soil survey</source>
   <translation>Baugrunderkundung</translation>
  </message>
  <message>
   <source>Sold too little for an earlier route</source>
   <translation>Zu wenig Absatz für eine frühere Trasse</translation>
  </message>
  <message>
   <source>Source of elevations</source>
   <translation>Quelle der Höhen</translation>
  </message>
  <message>
   <source>Spare load</source>
   <translation>Lastreserve</translation>
  </message>
  <message>
   <source>Spare loads and failures no longer count on more pump head than is known to be there.</source>
   <translation>Reserven und Ausfälle rechnen nicht mehr mit mehr Förderhöhe, als bekanntermaßen vorhanden ist.</translation>
  </message>
  <message>
   <source>Spikes, roofs and bridges are now taken out of the elevations.</source>
   <translation>Ausreißer, Dächer und Brücken werden jetzt aus den Höhen entfernt.</translation>
  </message>
  <message>
   <source>Sports building</source>
   <translation>Sportstätte</translation>
  </message>
  <message>
   <source>Spreadsheet</source>
   <translation>Tabelle</translation>
  </message>
  <message>
   <source>Staff</source>
   <translation>Personal</translation>
  </message>
  <message>
   <source>Staff, billing and insurance</source>
   <translation>Personal, Abrechnung, Versicherung</translation>
  </message>
  <message>
   <source>Standard flow</source>
   <translation>Standardvolumenstrom</translation>
  </message>
  <message>
   <source>Standby</source>
   <translation>Reserve</translation>
  </message>
  <message>
   <source>Standby plant</source>
   <translation>{Plant} in Reserve</translation>
  </message>
  <message>
   <source>Standby plants field</source>
   <translation>Feld für {Plant}e in Reserve</translation>
  </message>
  <message>
   <source>Standby pumps</source>
   <translation>Reservepumpen</translation>
  </message>
  <message>
   <source>Standing charges</source>
   <translation>Grundpreise</translation>
  </message>
  <message>
   <source>Standstill</source>
   <translation>Ruhedruck</translation>
  </message>
  <message>
   <source>State</source>
   <translation>Betriebszustand</translation>
  </message>
  <message>
   <source>State: {state}</source>
   <translation>Zustand: {state}</translation>
  </message>
  <message>
   <source>States checked</source>
   <translation>Geprüfte Betriebszustände</translation>
  </message>
  <message>
   <source>States of the year</source>
   <translation>Zustände des Jahres</translation>
  </message>
  <message>
   <source>Station</source>
   <translation>Station</translation>
  </message>
  <message>
   <source>Station off the pipes</source>
   <translation>Station abseits der Leitungen</translation>
  </message>
  <message>
   <source>Stations</source>
   <translation>Stationen</translation>
  </message>
  <message>
   <source>Stations of that design</source>
   <translation>Stationen dieser Auslegung</translation>
  </message>
  <message>
   <source>Stations of {network}</source>
   <translation>Stationen von {network}</translation>
  </message>
  <message>
   <source>Stations placed</source>
   <translation>Stationen gesetzt</translation>
  </message>
  <message>
   <source>Stations with their pumps</source>
   <translation>Stationen mit ihren Pumpen</translation>
  </message>
  <message>
   <source>Stations {number}</source>
   <translation>Stationen {number}</translation>
  </message>
  <message>
   <source>Status</source>
   <translation>Status</translation>
  </message>
  <message>
   <source>Steam</source>
   <translation>Dampf</translation>
  </message>
  <message>
   <source>Steam and hot water differ in Diversity, so the same buildings take another peak and other pipe sizes. For a fair comparison, choose the same for both.</source>
   <translation>Dampf und Heizwasser haben eine verschiedene Gleichzeitigkeit, daher ergeben dieselben Gebäude eine andere Spitzenlast und andere Nennweiten. Wählen Sie für einen fairen Vergleich bei beiden dieselbe.</translation>
  </message>
  <message>
   <source>Steam network</source>
   <translation>Dampfnetz</translation>
  </message>
  <message>
   <source>Steam pipes</source>
   <translation>Dampfleitungen</translation>
  </message>
  <message>
   <source>Steam pipes of fixed size without a consumer now count, with their losses and traps.</source>
   <translation>Dampfleitungen fester Nennweite ohne Abnehmer zählen jetzt mit, samt Verlusten und Ableitern.</translation>
  </message>
  <message>
   <source>Steam pressure</source>
   <translation>Dampfdruck</translation>
  </message>
  <message>
   <source>Steam raised</source>
   <translation>Erzeugter Dampf</translation>
  </message>
  <message>
   <source>Steam temperature</source>
   <translation>Dampftemperatur</translation>
  </message>
  <message>
   <source>Steam that condenses</source>
   <translation>Kondensierender Dampf</translation>
  </message>
  <message>
   <source>Steel in steel, standard insulation</source>
   <translation>Stahlmantelrohr, übliche Dämmung</translation>
  </message>
  <message>
   <source>Steel in steel, thick insulation</source>
   <translation>Stahlmantelrohr, verstärkte Dämmung</translation>
  </message>
  <message>
   <source>Steel pair, best series</source>
   <translation>Stahlpaar, beste Dämmreihe</translation>
  </message>
  <message>
   <source>Steel pair, series 1</source>
   <translation>Stahl-Einzelrohre, Serie 1</translation>
  </message>
  <message>
   <source>Steel pair, series 2</source>
   <translation>Stahl-Einzelrohre, Serie 2</translation>
  </message>
  <message>
   <source>Steel pair, series 3</source>
   <translation>Stahl-Einzelrohre, Serie 3</translation>
  </message>
  <message>
   <source>Steel twin</source>
   <translation>Stahl-Doppelrohr</translation>
  </message>
  <message>
   <source>Steep gradient</source>
   <translation>Hohes Druckgefälle</translation>
  </message>
  <message>
   <source>Stepped flow</source>
   <translation>Gestufter Durchfluss</translation>
  </message>
  <message>
   <source>Stop</source>
   <translation>Abbrechen</translation>
  </message>
  <message>
   <source>Stop and name the tariff that is needed, or give the network that needs the least tariff, with a warning.</source>
   <translation>Abbrechen und den nötigen Tarif nennen, oder mit einer Warnung das Netz ausgeben, das den niedrigsten Tarif braucht.</translation>
  </message>
  <message>
   <source>Stop or start a plant</source>
   <translation>{Plant} ab- oder einschalten</translation>
  </message>
  <message>
   <source>Stopped</source>
   <translation>Abgeschaltet</translation>
  </message>
  <message>
   <source>Stopped plants</source>
   <translation>Abgeschaltete {Plant}e</translation>
  </message>
  <message>
   <source>Stopped station</source>
   <translation>Stehende Station</translation>
  </message>
  <message>
   <source>Storage</source>
   <translation>Speicher</translation>
  </message>
  <message>
   <source>Storeys field</source>
   <translation>Feld der Geschosszahl</translation>
  </message>
  <message>
   <source>Storeys taken</source>
   <translation>Angesetzte Geschosszahl</translation>
  </message>
  <message>
   <source>Straight</source>
   <translation>Gerade</translation>
  </message>
  <message>
   <source>Street class field</source>
   <translation>Feld der Straßenklasse</translation>
  </message>
  <message>
   <source>Street cost field</source>
   <translation>Kostenfeld der Straßen</translation>
  </message>
  <message>
   <source>Streets</source>
   <translation>Straßen</translation>
  </message>
  <message>
   <source>Streets tidied</source>
   <translation>Straßen bereinigt</translation>
  </message>
  <message>
   <source>Streets without a link</source>
   <translation>Straßen ohne Verbindung</translation>
  </message>
  <message>
   <source>Sum of the peak loads</source>
   <translation>Summe der Spitzenlasten</translation>
  </message>
  <message>
   <source>Summer base load</source>
   <translation>Sommergrundlast</translation>
  </message>
  <message>
   <source>Summer is unsure on a sloping ring</source>
   <translation>Sommer im Ring mit Gefälle unsicher</translation>
  </message>
  <message>
   <source>Supply</source>
   <translation>Vorlauf</translation>
  </message>
  <message>
   <source>Supply [°C]</source>
   <translation>Vorlauf [°C]</translation>
  </message>
  <message>
   <source>Supply and return as two lines</source>
   <translation>Vor- und Rücklauf als zwei Linien</translation>
  </message>
  <message>
   <source>Supply and return that are drawn as two lines now count as one trench.</source>
   <translation>Vor- und Rücklauf, die als zwei Linien gezeichnet sind, zählen jetzt als eine Trasse.</translation>
  </message>
  <message>
   <source>Supply areas</source>
   <translation>Versorgungsgebiete</translation>
  </message>
  <message>
   <source>Supply flow</source>
   <translation>Vorlaufrichtung</translation>
  </message>
  <message>
   <source>Supply friction loss</source>
   <translation>Reibungsverlust im Vorlauf</translation>
  </message>
  <message>
   <source>Supply pressure</source>
   <translation>Vorlaufdruck</translation>
  </message>
  <message>
   <source>Supply pressure on the plant's side</source>
   <translation>Vorlaufdruck auf der Seite des {Plant}s</translation>
  </message>
  <message>
   <source>Supply temperature</source>
   <translation>Vorlauftemperatur</translation>
  </message>
  <message>
   <source>Supply temperature at the lowest load</source>
   <translation>Vorlauftemperatur bei geringster Last</translation>
  </message>
  <message>
   <source>Supply temperature kept by bypasses</source>
   <translation>Von Bypässen gehaltene Vorlauftemperatur</translation>
  </message>
  <message>
   <source>Supply too cold</source>
   <translation>Vorlauf zu kalt</translation>
  </message>
  <message>
   <source>Supply too warm</source>
   <translation>Vorlauf zu warm</translation>
  </message>
  <message>
   <source>Surcharge</source>
   <translation>Zuschlag</translation>
  </message>
  <message>
   <source>Surcharge for aged pipe</source>
   <translation>Zuschlag für gealterte Rohre</translation>
  </message>
  <message>
   <source>Surcharge for fittings</source>
   <translation>Zuschlag für Einbauteile</translation>
  </message>
  <message>
   <source>Surface [m²]</source>
   <translation>Oberfläche [m²]</translation>
  </message>
  <message>
   <source>Surface model</source>
   <translation>Oberflächenmodell</translation>
  </message>
  <message>
   <source>Surface, excavation and gravel are those of the steam pipe alone.</source>
   <translation>Oberfläche, Aushub und Kies gelten nur für die Dampfleitung.</translation>
  </message>
  <message>
   <source>TR is tons of refrigeration. A condenser's load is the heat that it rejects, about 1.25 times the cooling.</source>
   <translation>TR sind Kältetonnen (tons of refrigeration). Die Last eines Verflüssigers ist seine Abwärme, etwa das 1,25-Fache der Kälteleistung.</translation>
  </message>
  <message>
   <source>Tabulate a catalogue</source>
   <translation>Katalog tabellieren</translation>
  </message>
  <message>
   <source>Take over the placed stations</source>
   <translation>Platzierte Stationen übernehmen</translation>
  </message>
  <message>
   <source>Take the selected</source>
   <translation>Auswahl übernehmen</translation>
  </message>
  <message>
   <source>Take {count} instead</source>
   <translation>Stattdessen {count}</translation>
  </message>
  <message>
   <source>Taken as unheated</source>
   <translation>Als unbeheizt angenommen</translation>
  </message>
  <message>
   <source>Tall building</source>
   <translation>Hohes Gebäude</translation>
  </message>
  <message>
   <source>Target year of the renovation</source>
   <translation>Zieljahr der Sanierung</translation>
  </message>
  <message>
   <source>Tariff</source>
   <translation>Arbeitspreis</translation>
  </message>
  <message>
   <source>Tariff that the closest network needs</source>
   <translation>Wärmepreis, den das günstigste Netz braucht</translation>
  </message>
  <message>
   <source>Tee</source>
   <translation>Abzweig</translation>
  </message>
  <message>
   <source>Temperature at laying</source>
   <translation>Verlegetemperatur</translation>
  </message>
  <message>
   <source>Temperature in basements</source>
   <translation>Temperatur in Kellern</translation>
  </message>
  <message>
   <source>Temperature in the pipes</source>
   <translation>Temperatur in den Leitungen</translation>
  </message>
  <message>
   <source>Temperature lost in an exchanger</source>
   <translation>Temperaturverlust in einem Wärmeübertrager</translation>
  </message>
  <message>
   <source>Temperature of the condensate</source>
   <translation>Temperatur des Kondensats</translation>
  </message>
  <message>
   <source>Temperature rating</source>
   <translation>Zulässige Temperatur</translation>
  </message>
  <message>
   <source>Temperatures</source>
   <translation>Temperaturen</translation>
  </message>
  <message>
   <source>Terrain</source>
   <translation>Gelände</translation>
  </message>
  <message>
   <source>Terrain [m]</source>
   <translation>Gelände [m]</translation>
  </message>
  <message>
   <source>That takes {rate:g} % to join, though fewer would save against today.</source>
   <translation>Das setzt {rate:g} % Anschlussquote voraus, obwohl weniger Gebäude gegenüber heute sparen.</translation>
  </message>
  <message>
   <source>The CRS is in degrees, but the coordinates ({x:.0f}, {y:.0f}) are not. Assign the CRS that they are really in.</source>
   <translation>Das KBS ist in Grad, die Koordinaten ({x:.0f}; {y:.0f}) sind es nicht. Weisen Sie das richtige KBS zu.</translation>
  </message>
  <message>
   <source>The CRS is in feet, but elevations are read as metres.</source>
   <translation>Das KBS ist in Fuß, die Höhen werden aber als Meter gelesen.</translation>
  </message>
  <message>
   <source>The DEM ends</source>
   <translation>Geländemodell endet</translation>
  </message>
  <message>
   <source>The DEM ends here, so the elevations along {value:.0f} m of line are guessed from its edge. On a slope the pressures are wrong.</source>
   <translation>Hier endet das Geländemodell; auf {value:.0f} m Linie sind die Höhen von seinem Rand aus geschätzt. Am Hang sind die Drücke falsch.</translation>
  </message>
  <message>
   <source>The DEM has no values under the network. Check its extent and its CRS.</source>
   <translation>Das Geländemodell hat unter dem Netz keine Werte. Prüfen Sie seine Ausdehnung und sein KBS.</translation>
  </message>
  <message>
   <source>The DEM jumps by {value:.1f} m here, as at a roof, a tree or a bridge. The elevations were replaced from the ground nearby.</source>
   <translation>Das Geländemodell springt hier um {value:.1f} m, wie an einem Dach, einem Baum oder einer Brücke. Die Höhen wurden aus dem umliegenden Gelände ersetzt.</translation>
  </message>
  <message>
   <source>The USCS group, such as GW or CL.</source>
   <translation>Die USCS-Gruppe, etwa GW oder CL.</translation>
  </message>
  <message>
   <source>The amounts mix prices in euros with your currency: check the exchange rate of the euro and the prices first.</source>
   <translation>Die Beträge vermischen Europreise mit Ihrer Währung: Prüfen Sie zuerst den Wechselkurs des Euro und die Preise.</translation>
  </message>
  <message>
   <source>The annual cooling in field {field} is {value:,.0f} hours of this consumer's peak load.</source>
   <translation>Die Jahreskälte in Feld {field} entspricht {value:,.0f} Stunden der Spitzenlast dieses Abnehmers.</translation>
  </message>
  <message>
   <source>The annual cooling is {value:,.0f} hours of the summed peaks, but the load curve has only {limit:,.0f} full-load hours.</source>
   <translation>Die Jahreskälte entspricht {value:,.0f} Stunden der summierten Spitzenlasten, die Lastkurve hat aber nur {limit:,.0f} Vollbenutzungsstunden.</translation>
  </message>
  <message>
   <source>The annual gain and pumping come from these states. Flow and load are of all plants that share water; head and temperatures are of the one that holds the pressure.</source>
   <translation>Wärmeeintrag und Pumpstrom des Jahres stammen aus diesen Zuständen. Massenstrom und Leistung gelten für alle Anlagen mit gemeinsamem Wasser, Förderhöhe und Temperaturen für die, die den Druck hält.</translation>
  </message>
  <message>
   <source>The annual heat in field {field} is {value:,.0f} hours of this consumer's peak load.</source>
   <translation>Die Jahreswärme in Feld {field} entspricht {value:,.0f} Stunden der Spitzenlast dieses Abnehmers.</translation>
  </message>
  <message>
   <source>The annual heat is {value:,.0f} hours of the summed peaks, but the load curve has only {limit:,.0f} full-load hours.</source>
   <translation>Die Jahreswärme entspricht {value:,.0f} Stunden der summierten Spitzenlasten, die Lastkurve hat aber nur {limit:,.0f} Vollbenutzungsstunden.</translation>
  </message>
  <message>
   <source>The annual loss and pumping come from these states. Flow and heat are of all plants that share water; head and temperatures are of the one that holds the pressure.</source>
   <translation>Jahresverlust und Pumpstrom ergeben sich aus diesen Zuständen. Massenstrom und Wärme gelten für alle hydraulisch verbundenen {Plant}e, Förderhöhe und Temperaturen für das mit der Druckhaltung.</translation>
  </message>
  <message>
   <source>The annual mean.</source>
   <translation>Das Jahresmittel.</translation>
  </message>
  <message>
   <source>The area has no polygon. Draw one, check its filter, or choose no area.</source>
   <translation>Das Gebiet hat kein Polygon. Zeichnen Sie eines, prüfen Sie seinen Filter oder wählen Sie kein Gebiet.</translation>
  </message>
  <message>
   <source>The area holds the selected buildings: {count}.</source>
   <translation>Das Gebiet enthält die gewählten Gebäude: {count}.</translation>
  </message>
  <message>
   <source>The bar shows the commonest heating.</source>
   <translation>Der Balken zeigt die häufigste Heizung.</translation>
  </message>
  <message>
   <source>The branches are optimised. Try other sizes in the rings by fixing them.</source>
   <translation>Die Äste sind optimiert. Erproben Sie andere Nennweiten in den Ringen, indem Sie sie festlegen.</translation>
  </message>
  <message>
   <source>The buildings and streets were chosen for the greatest net present value.</source>
   <translation>Gebäude und Straßen wurden für den höchsten Kapitalwert gewählt.</translation>
  </message>
  <message>
   <source>The buildings have no load. Choose its field, or press Estimate loads.</source>
   <translation>Die Gebäude haben keine Last. Wählen Sie ihr Feld, oder drücken Sie Lasten schätzen.</translation>
  </message>
  <message>
   <source>The built-in values of all that you leave unset: round figures with everyone connected at once, or those of a first study in Germany in 2026.</source>
   <translation>Die hinterlegten Werte für alles, was Sie nicht selbst angeben: runde Zahlen, bei denen alle sofort anschließen, oder die einer Vorstudie in Deutschland 2026.</translation>
  </message>
  <message>
   <source>The carriers touch each other or do not fit into the foam. Correct outer_mm, gap_mm, offset_mm or foam_mm.</source>
   <translation>Die Mediumrohre berühren sich oder passen nicht in den Schaum. Korrigieren Sie outer_mm, gap_mm, offset_mm oder foam_mm.</translation>
  </message>
  <message>
   <source>The catalogue has no DN {dn:g} for this temperature. Use one of {sizes}, or add the size to a catalogue of your own.</source>
   <translation>Der Katalog hat keine DN {dn:g} für diese Temperatur. Verwenden Sie eine von {sizes} oder ergänzen Sie die Nennweite in einem eigenen Katalog.</translation>
  </message>
  <message>
   <source>The catalogue's price per metre, or Kristjansson and Bøhm's model with your factors.</source>
   <translation>Der Meterpreis des Katalogs oder das Modell von Kristjansson und Bøhm mit Ihren Faktoren.</translation>
  </message>
  <message>
   <source>The catalogue's value, or that value at 50 °C corrected to the foam's temperature.</source>
   <translation>Der Katalogwert, oder dieser als Wert bei 50 °C auf die Schaumtemperatur umgerechnet.</translation>
  </message>
  <message>
   <source>The chart follows the way through that place to a consumer ({name}).</source>
   <translation>Das Diagramm folgt dem Weg durch diese Stelle zu einem Abnehmer ({name}).</translation>
  </message>
  <message>
   <source>The choice of buildings by value now finds networks that are worth more.</source>
   <translation>Die Auswahl der Gebäude nach dem Kapitalwert findet jetzt Netze, die mehr wert sind.</translation>
  </message>
  <message>
   <source>The class of {bar:g} bar(a) does not pay, even at the same prices.</source>
   <translation>Die Druckstufe {bar:g} bar(a) lohnt sich selbst bei gleichen Preisen nicht.</translation>
  </message>
  <message>
   <source>The class of {bar:g} bar(a) is counted at the same prices. It pays if its pipes, valves and house stations cost less than {amount} more over their life.</source>
   <translation>Die Druckstufe {bar:g} bar(a) ist mit denselben Preisen gerechnet. Sie lohnt sich, wenn ihre Rohre, Armaturen und Hausstationen über die Lebensdauer weniger als {amount} mehr kosten.</translation>
  </message>
  <message>
   <source>The condensate line has {value:.2f} bar(a) at this drip leg, whose trap can work against {limit:.2f}. Drip legs affected: {count}.</source>
   <translation>Die Kondensatleitung hat an dieser Entwässerung {value:.2f} bar(a); der Ableiter kommt gegen {limit:.2f} an. Betroffene Entwässerungen: {count}.</translation>
  </message>
  <message>
   <source>The condensate line's catalogue has no DN {dn:g}. Use one of {sizes} in field dn_r, or add the size to a CONDENSATE_FILE of your own.</source>
   <translation>Der Katalog der Kondensatleitung hat kein DN {dn:g}. Verwenden Sie im Feld dn_r eine von {sizes}, oder ergänzen Sie die Nennweite in einer eigenen CONDENSATE_FILE.</translation>
  </message>
  <message>
   <source>The condensate must arrive at {value:.2f} bar(a), or it would boil on the crests; the receiver has {limit:.2f}.</source>
   <translation>Das Kondensat muss mit {value:.2f} bar(a) ankommen, sonst siedet es an den Hochpunkten; der Behälter hat {limit:.2f}.</translation>
  </message>
  <message>
   <source>The condensate must be warmer than the ground. Check GROUND_TEMP_C.</source>
   <translation>Das Kondensat muss wärmer sein als das Erdreich. Prüfen Sie GROUND_TEMP_C.</translation>
  </message>
  <message>
   <source>The condensate needs {value:.2f} bar(a) to reach the plant, and this consumer's pump can work against {limit:.2f}.</source>
   <translation>Das Kondensat braucht {value:.2f} bar(a) bis zum {Plant}; die Pumpe dieses Abnehmers kommt gegen {limit:.2f} an.</translation>
  </message>
  <message>
   <source>The condensate needs {value:.2f} bar(a) to reach the plant, and this consumer's traps can work against {limit:.2f}.</source>
   <translation>Das Kondensat braucht {value:.2f} bar(a) bis zum {Plant}; die Ableiter dieses Abnehmers kommen gegen {limit:.2f} an.</translation>
  </message>
  <message>
   <source>The condensate or its flash steam runs through {product} at {value:.1f} m/s; {limit:.2f} is allowed. Pipes affected: {count}.</source>
   <translation>Das Kondensat oder sein Nachdampf strömt mit {value:.1f} m/s durch {product}; zulässig sind {limit:.2f}. Betroffene Leitungen: {count}.</translation>
  </message>
  <message>
   <source>The condensate reaches {value:.2f} bar(a), and {product} is rated for {limit:.2f}. Pipes affected: {count}.</source>
   <translation>Das Kondensat erreicht {value:.2f} bar(a); {product} ist für {limit:.2f} zugelassen. Betroffene Leitungen: {count}.</translation>
  </message>
  <message>
   <source>The connection rate is only reached after {value:g} years, but the service life ends after {limit:g}. The cash flow lacks those who join later, while the CO₂ counts them.</source>
   <translation>Die Anschlussquote wird erst nach {value:g} Jahren erreicht, die Nutzungsdauer endet aber nach {limit:g}. Wer sich später anschließt, fehlt im Zahlungsstrom, zählt aber beim CO₂.</translation>
  </message>
  <message>
   <source>The consumers are a route's copy of “{layer}”. Choose that layer as Consumers, so that your edits count and Write back reaches it.</source>
   <translation>Die Abnehmer sind eine beim Trassieren angelegte Kopie von „{layer}“. Wählen Sie diesen Layer als Abnehmer, damit Ihre Änderungen zählen und Zurückschreiben ihn erreicht.</translation>
  </message>
  <message>
   <source>The consumers need {least:g} bar(a), and the plant has only {plant:g}. Raise PLANT_PRESSURE_BAR or lower MIN_CONSUMER_BAR; both are absolute.</source>
   <translation>Die Abnehmer brauchen {least:g} bar(a), das {Plant} hat nur {plant:g}. Erhöhen Sie PLANT_PRESSURE_BAR, oder senken Sie MIN_CONSUMER_BAR; beide sind absolut.</translation>
  </message>
  <message>
   <source>The consumers need {least:g} bar(g), and the plant has only {plant:g}. Raise PLANT_GAUGE_BAR or lower MIN_GAUGE_BAR.</source>
   <translation>Die Abnehmer brauchen {least:g} bar(g), das {Plant} hat nur {plant:g}. Erhöhen Sie PLANT_GAUGE_BAR, oder senken Sie MIN_GAUGE_BAR.</translation>
  </message>
  <message>
   <source>The consumers take only {value:,.0f} of this plant's {limit:,.0f} kW, and the plant that holds the pressure feeds nothing.</source>
   <translation>Die Abnehmer nehmen nur {value:,.0f} der {limit:,.0f} kW dieses {Plant}s ab, und das {Plant}, das den Druck hält, speist nichts ein.</translation>
  </message>
  <message>
   <source>The consumers that can take the least more load. Each figure holds if the load grows there alone, so they do not add up.</source>
   <translation>Die Abnehmer, bei denen am wenigsten Last hinzukommen kann. Jeder Wert gilt, wenn die Last nur dort wächst; die Werte lassen sich nicht addieren.</translation>
  </message>
  <message>
   <source>The consumers that lack most. Their valves are wide open, and pass what the differential drives through them. All flows and pressures are those of this shortage.</source>
   <translation>Die Abnehmer, denen am meisten fehlt. Ihre Ventile sind ganz offen und lassen durch, was der Differenzdruck hindurchtreibt. Alle Durchflüsse und Drücke gelten für diese Unterversorgung.</translation>
  </message>
  <message>
   <source>The consumers use its heat down to this, before they pump or drain it.</source>
   <translation>Bis dahin nutzen die Abnehmer seine Wärme, bevor sie es pumpen oder ablassen.</translation>
  </message>
  <message>
   <source>The consumers would fit the ends of the pipes if all were moved by {value:.0f} m. One of the two layers probably has the wrong CRS.</source>
   <translation>Die Abnehmer würden zu den Leitungsenden passen, wenn alle um {value:.0f} m verschoben würden. Einer der beiden Layer hat wohl das falsche KBS.</translation>
  </message>
  <message>
   <source>The consumers' least pressure is gauge, and the plant's is absolute. Enter PLANT_GAUGE_BAR too.</source>
   <translation>Der Mindestdruck der Abnehmer ist ein Überdruck, der Druck am {Plant} ein absoluter. Geben Sie auch PLANT_GAUGE_BAR an.</translation>
  </message>
  <message>
   <source>The controls work</source>
   <translation>Die Regelungen wirken</translation>
  </message>
  <message>
   <source>The coordinates lie far outside the zone of this layer's CRS, so every length is changed by about {value:.0f} %.</source>
   <translation>Die Koordinaten liegen weit außerhalb der Zone des KBS dieses Layers; jede Länge ändert sich dadurch um etwa {value:.0f} %.</translation>
  </message>
  <message>
   <source>The cost of a typical house now includes a house station that it buys itself.</source>
   <translation>Die Kosten eines typischen Hauses enthalten jetzt eine Hausstation, die es selbst kauft.</translation>
  </message>
  <message>
   <source>The cost of a typical house now includes its connection fee, and all its parts.</source>
   <translation>Die Kosten eines typischen Hauses enthalten jetzt seinen Anschlussbeitrag und alle seine Gebäudeteile.</translation>
  </message>
  <message>
   <source>The cost of today's heating includes renewing it.</source>
   <translation>Die Kosten der heutigen Heizung enthalten ihre Erneuerung.</translation>
  </message>
  <message>
   <source>The cover falls to {value:.2f} m; {limit:.2f} is advised. Pipes affected: {count}.</source>
   <translation>Die Überdeckung sinkt auf {value:.2f} m; empfohlen sind {limit:.2f}. Betroffene Leitungen: {count}.</translation>
  </message>
  <message>
   <source>The currency is {currency}, but every built-in price was multiplied by the exchange rate of {value:g}.</source>
   <translation>Die Währung ist {currency}, aber alle hinterlegten Preise wurden mit dem Wechselkurs {value:g} multipliziert.</translation>
  </message>
  <message>
   <source>The currency is {currency}, but these built-in prices are in euros and were not converted: {prices}.</source>
   <translation>Die Währung ist {currency}, aber diese hinterlegten Preise gelten in Euro und wurden nicht umgerechnet: {prices}.</translation>
  </message>
  <message>
   <source>The defaults are hot water's. For another medium, a setting that a script leaves out takes that medium's own. So does one that this dialog or a model sends at hot water's default, and a warning names both values.</source>
   <translation>Die Vorgaben sind die von Heizwasser. Bei einem anderen Medium erhält eine Einstellung, die ein Skript weglässt, dessen eigene Vorgabe. Das gilt auch, wenn dieser Dialog oder ein Modell die Vorgabe von Heizwasser sendet; eine Warnung nennt dann beide Werte.</translation>
  </message>
  <message>
   <source>The design has no placed stations that are not yours already.</source>
   <translation>Die Auslegung hat keine platzierten Stationen, die nicht schon Ihre sind.</translation>
  </message>
  <message>
   <source>The design in “{name}”, under the form's design rules.</source>
   <translation>Die Auslegung in „{name}“, mit den Auslegungsregeln des Formulars.</translation>
  </message>
  <message>
   <source>The differential pressure is {value:.2f} bar; {limit:.2f} is needed.</source>
   <translation>Der Differenzdruck beträgt {value:.2f} bar; nötig sind {limit:.2f}.</translation>
  </message>
  <message>
   <source>The differential pressure reaches {value:.1f} bar; control valves take {limit:g}. Consumers affected: {count}.</source>
   <translation>Der Differenzdruck erreicht {value:.1f} bar; Regelventile vertragen {limit:g}. Betroffene Abnehmer: {count}.</translation>
  </message>
  <message>
   <source>The differential pressure reaches {value:.1f} bar; house stations take {limit:g}. Consumers affected: {count}.</source>
   <translation>Der Differenzdruck erreicht {value:.1f} bar; Hausstationen vertragen {limit:g}. Betroffene Abnehmer: {count}.</translation>
  </message>
  <message>
   <source>The drip traps discharge at {value:.0f} °C, and {product} is rated for {limit:.0f}.</source>
   <translation>Die Ableiter schleusen mit {value:.0f} °C aus; {product} ist für {limit:.0f} zugelassen.</translation>
  </message>
  <message>
   <source>The elevation changes by {value:.1f} m within {length:.1f} m, more steeply than a trench can run. It was used as it is.</source>
   <translation>Die Höhe ändert sich auf {length:.1f} m um {value:.1f} m, steiler, als ein Graben verlaufen kann. Sie wurde unverändert verwendet.</translation>
  </message>
  <message>
   <source>The elevation here is {value:.1f} m by {used}, but {limit:.1f} m by {other}. The design follows {used}.</source>
   <translation>Die Höhe beträgt hier {value:.1f} m laut {used}, aber {limit:.1f} m laut {other}. Die Auslegung folgt {used}.</translation>
  </message>
  <message>
   <source>The elevation of {z:.1f} m lies {value:.1f} m off its neighbours, more steeply than a trench can run. It was replaced from them.</source>
   <translation>Die Höhe von {z:.1f} m weicht um {value:.1f} m von den benachbarten ab, steiler, als ein Graben verlaufen kann. Sie wurde aus diesen ersetzt.</translation>
  </message>
  <message>
   <source>The elevations end here, so {value:.0f} m of line beyond are taken as level. On a slope the pressures are wrong.</source>
   <translation>Hier enden die Höhen; die folgenden {value:.0f} m Linie gelten als waagerecht. Am Hang sind die Drücke falsch.</translation>
  </message>
  <message>
   <source>The estimate's own notes</source>
   <translation>Eigene Notizen der Schätzung</translation>
  </message>
  <message>
   <source>The estimated heat is that after years of renovation, at {rate:g} % of the buildings a year until {year:.0f}: {value:.0f} % below today's. It is taken for every year.</source>
   <translation>Die geschätzte Wärme ist die nach Sanierung von jährlich {rate:g} % der Gebäude bis {year:.0f}: {value:.0f} % unter der heutigen. Sie wird für jedes Jahr angesetzt.</translation>
  </message>
  <message>
   <source>The estimated heat is that after years of renovation, {value:.0f} % below today's. It is taken for every year.</source>
   <translation>Die geschätzte Wärme ist die nach Jahren der Sanierung, {value:.0f} % unter der heutigen. Sie gilt für jedes Jahr.</translation>
  </message>
  <message>
   <source>The estimates of an earlier run were replaced. Buildings: {value:.0f}.</source>
   <translation>Die Schätzungen eines früheren Laufs wurden ersetzt. Gebäude: {value:.0f}.</translation>
  </message>
  <message>
   <source>The existing DN {dn:g} can carry {limit:,.0f} kW, but {value:,.0f} kW are needed. A new pipe of {length:,.0f} m is laid and priced in its place.</source>
   <translation>Die Bestandsleitung DN {dn:g} kann {limit:,.0f} kW übertragen, gebraucht werden aber {value:,.0f} kW. An ihrer Stelle wird eine neue Leitung von {length:,.0f} m verlegt und in den Kosten angesetzt.</translation>
  </message>
  <message>
   <source>The failure of {value:,.0f} pipes on rings was not worked out, so their cut_kw is empty.</source>
   <translation>Der Ausfall von {value:,.0f} Leitungen in Ringen wurde nicht berechnet; ihr cut_kw ist leer.</translation>
  </message>
  <message>
   <source>The file is damaged. Choose another name.</source>
   <translation>Die Datei ist beschädigt. Wählen Sie einen anderen Namen.</translation>
  </message>
  <message>
   <source>The flow leaves {product} at {value:.1f} m/s; {limit:.1f} is allowed. Pipes affected: {count}.</source>
   <translation>Die Strömung verlässt {product} mit {value:.1f} m/s; erlaubt sind {limit:.1f}. Betroffene Leitungen: {count}.</translation>
  </message>
  <message>
   <source>The flows do not settle, least of all in this pipe. Check the sizes of its ring, or mark a pipe of the ring as shut.</source>
   <translation>Die Durchflüsse kommen nicht zur Ruhe, am wenigsten in dieser Leitung. Prüfen Sie die Nennweiten ihres Rings, oder markieren Sie eine Leitung des Rings als abgesperrt.</translation>
  </message>
  <message>
   <source>The foam is wider than the casing. Correct foam_mm or casing_mm.</source>
   <translation>Der Schaum ist breiter als das Mantelrohr. Korrigieren Sie foam_mm oder casing_mm.</translation>
  </message>
  <message>
   <source>The form is as it was.</source>
   <translation>Das Formular ist wieder wie zuvor.</translation>
  </message>
  <message>
   <source>The form now holds “{name}”.</source>
   <translation>Das Formular enthält jetzt „{name}“.</translation>
  </message>
  <message>
   <source>The gap to the lower bound holds for other sizes with these stations. Stations in other places may be cheaper.</source>
   <translation>Der Abstand zur unteren Schranke gilt für andere Nennweiten mit diesen Stationen. Stationen an anderen Stellen können günstiger sein.</translation>
  </message>
  <message>
   <source>The geometry is empty, too short or of the wrong type, so the feature is left out.</source>
   <translation>Die Geometrie ist leer, zu kurz oder vom falschen Typ; das Objekt wird ausgelassen.</translation>
  </message>
  <message>
   <source>The geometry is not valid GeoJSON. Repair it.</source>
   <translation>Die Geometrie ist kein gültiges GeoJSON. Reparieren Sie sie.</translation>
  </message>
  <message>
   <source>The greatest doubt: {doubt}.</source>
   <translation>Größte Unsicherheit: {doubt}.</translation>
  </message>
  <message>
   <source>The ground has elevations</source>
   <translation>Das Gelände hat Höhen</translation>
  </message>
  <message>
   <source>The ground is too steep for a sawtooth: its riser would be {value:.1f} m high, and {limit:g} is usual. The condensate will run against the steam. Drip legs affected: {count}.</source>
   <translation>Das Gelände ist zu steil für eine Sägezahnverlegung: Der Höhensprung wäre {value:.1f} m hoch, üblich sind {limit:g}. Das Kondensat läuft gegen den Dampf. Betroffene Entwässerungen: {count}.</translation>
  </message>
  <message>
   <source>The ground lies at about {value:,.0f} m, higher than any town. The elevations are probably in centimetres or feet.</source>
   <translation>Das Gelände liegt auf etwa {value:,.0f} m, höher als jeder Ort. Die Höhen sind wohl in Zentimetern oder Fuß angegeben.</translation>
  </message>
  <message>
   <source>The heat pump gets a grant of {share:g} %.</source>
   <translation>Die Wärmepumpe wird mit {share:g} % gefördert.</translation>
  </message>
  <message>
   <source>The highest pump head now holds for every plant that shares the water.</source>
   <translation>Die größte Förderhöhe gilt jetzt für jedes {Plant} im selben Wasserkreis.</translation>
  </message>
  <message>
   <source>The hourly load curve needs a CSV file. Set HOURLY_FILE.</source>
   <translation>Die stündliche Lastkurve braucht eine CSV-Datei. Setzen Sie HOURLY_FILE.</translation>
  </message>
  <message>
   <source>The input has changed since the design. Design again first.</source>
   <translation>Die Eingabe hat sich seit der Auslegung geändert. Legen Sie zuerst neu aus.</translation>
  </message>
  <message>
   <source>The input is in doubt, so these figures may be wrong.</source>
   <translation>Die Eingabe ist zweifelhaft, die Zahlen können also falsch sein.</translation>
  </message>
  <message>
   <source>The input is the same, and no listed correction explains it. Check both.</source>
   <translation>Die Eingabe ist dieselbe, und keine der verzeichneten Korrekturen erklärt das. Prüfen Sie beide Werte.</translation>
  </message>
  <message>
   <source>The input is the same, but these corrections can bear on it:</source>
   <translation>Die Eingabe ist dieselbe, aber diese Korrekturen können sich auswirken:</translation>
  </message>
  <message>
   <source>The investment is not paid back within the period.</source>
   <translation>Die Investition amortisiert sich im Betrachtungszeitraum nicht.</translation>
  </message>
  <message>
   <source>The kept scenario “{name}” reads its field “{field}”, which Write back would change. Keep that scenario with a copy of the field, or delete it.</source>
   <translation>Das gemerkte Szenario „{name}“ liest das Feld „{field}“, das Zurückschreiben ändern würde. Merken Sie dieses Szenario mit einer Kopie des Felds, oder löschen Sie es.</translation>
  </message>
  <message>
   <source>The kg/s that a plant feeds; 0 stops it. The plant with neither a flow nor a capacity holds the pressure.</source>
   <translation>Die kg/s, die ein {Plant} einspeist; 0 schaltet es ab. Das {Plant} ohne Durchfluss und ohne Leistung hält den Druck.</translation>
  </message>
  <message>
   <source>The known heat is {value:.3g} times the estimate. That is too far off to tell anything of the neighbours.</source>
   <translation>Die bekannte Wärme ist das {value:.3g}-Fache der Schätzung. Das weicht zu weit ab, um etwas über die Nachbarn zu sagen.</translation>
  </message>
  <message>
   <source>The known sum is {value:,.6g} MWh/a, but its buildings take {limit:,.6g} MWh/a, and none has an estimate to scale.</source>
   <translation>Die bekannte Summe ist {value:,.6g} MWh/a, aber ihre Gebäude brauchen {limit:,.6g} MWh/a, und keines hat eine Schätzung zum Skalieren.</translation>
  </message>
  <message>
   <source>The known sum is {value:,.6g} MWh/a, but {limit:,.6g} MWh/a of it are already known. Nothing is left for the other buildings, so they are not scaled.</source>
   <translation>Die bekannte Summe ist {value:,.6g} MWh/a, aber {limit:,.6g} MWh/a davon sind schon bekannt. Für die übrigen Gebäude bleibt nichts, daher werden sie nicht skaliert.</translation>
  </message>
  <message>
   <source>The known sum is {value:,.6g} MWh/a, where its buildings suggest {limit:,.0f} MWh/a. That is too far off, so they are not scaled.</source>
   <translation>Die bekannte Summe ist {value:,.6g} MWh/a, während ihre Gebäude {limit:,.0f} MWh/a erwarten lassen. Das weicht zu weit ab, daher werden sie nicht skaliert.</translation>
  </message>
  <message>
   <source>The known sum of {value:,.6g} MWh/a is taken for this layer's buildings alone. The earlier one of {limit:,.6g} MWh/a was also for buildings that the area left out.</source>
   <translation>Die bekannte Summe von {value:,.6g} MWh/a gilt allein für die Gebäude dieses Layers. Die frühere von {limit:,.6g} MWh/a galt auch für Gebäude außerhalb des Gebiets.</translation>
  </message>
  <message>
   <source>The layout “{layout}” is unknown. Use one of {layouts}.</source>
   <translation>Die Bauart „{layout}“ ist unbekannt. Verwenden Sie eine von {layouts}.</translation>
  </message>
  <message>
   <source>The least cost at each pump head, if the pressure class and the house stations allowed it. Where the curve still falls to the right of this design, a higher limit saves the difference.</source>
   <translation>Die geringsten Kosten bei jeder Förderhöhe, wenn Druckstufe und Hausstationen sie erlaubten. Fällt die Kurve rechts von dieser Auslegung noch, spart eine höhere Grenze den Unterschied.</translation>
  </message>
  <message>
   <source>The lines along which mains may run. Polygons are squares.</source>
   <translation>Die Linien, entlang derer Hauptleitungen verlaufen dürfen. Polygone sind Plätze.</translation>
  </message>
  <message>
   <source>The load curve does not fit</source>
   <translation>Die Lastkurve passt nicht</translation>
  </message>
  <message>
   <source>The load curve gives each consumer {limit:,.0f} full-load hours. With diversity, that is {value:,.0f} hours of the plant's peak, so the energy sold may be far too high.</source>
   <translation>Die Lastkurve gibt jedem Abnehmer {limit:,.0f} Vollbenutzungsstunden. Mit Gleichzeitigkeit sind das {value:,.0f} Stunden der Spitzenlast am {Plant}; die verkaufte Energie kann also viel zu hoch sein.</translation>
  </message>
  <message>
   <source>The load is an estimate</source>
   <translation>Die Last ist geschätzt</translation>
  </message>
  <message>
   <source>The load “{cell}” can be read in two ways, so the consumer is left out.</source>
   <translation>Die Last „{cell}“ lässt sich auf zwei Arten lesen; der Abnehmer wird ausgelassen.</translation>
  </message>
  <message>
   <source>The load “{cell}” is empty, zero, negative or unreadable, so the consumer is left out.</source>
   <translation>Die Last „{cell}“ ist leer, null, negativ oder unlesbar; der Abnehmer wird ausgelassen.</translation>
  </message>
  <message>
   <source>The loads have hot-water peaks, or are measured</source>
   <translation>Die Lasten enthalten Warmwasserspitzen oder sind gemessen</translation>
  </message>
  <message>
   <source>The loads of these scenarios were estimated with other settings than they hold: {names}. Use each, press Estimate loads, and keep it again.</source>
   <translation>Die Lasten dieser Szenarien wurden mit anderen Einstellungen geschätzt, als sie enthalten: {names}. Verwenden Sie jedes, drücken Sie „Lasten schätzen“ und merken Sie es erneut.</translation>
  </message>
  <message>
   <source>The loads were estimated for a colder climate, with {cold:g} °C and {days:,.0f} degree days. They are not lowered. Buildings: {value:.0f}.</source>
   <translation>Die Lasten wurden für ein kälteres Klima geschätzt, mit {cold:g} °C und {days:,.0f} Gradtagen. Sie werden nicht gesenkt. Gebäude: {value:.0f}.</translation>
  </message>
  <message>
   <source>The loads were estimated for a milder climate, with {cold:g} °C and {days:,.0f} degree days. Estimated peaks follow the network's design temperature, and estimated heat its degree days. Known values stay. Buildings: {value:.0f}.</source>
   <translation>Die Lasten wurden für ein milderes Klima geschätzt, mit {cold:g} °C und {days:,.0f} Gradtagen. Geschätzte Spitzenlasten folgen der Auslegungstemperatur des Netzes, geschätzte Wärme seinen Gradtagen. Bekannte Werte bleiben. Gebäude: {value:.0f}.</translation>
  </message>
  <message>
   <source>The loads were estimated with other settings. Press Estimate loads.</source>
   <translation>Die Lasten wurden mit anderen Einstellungen geschätzt. Drücken Sie „Lasten schätzen“.</translation>
  </message>
  <message>
   <source>The map marks only the worst problem in each place.</source>
   <translation>Die Karte zeigt an jeder Stelle nur das schwerste Problem.</translation>
  </message>
  <message>
   <source>The map shows the sizes for {bar:.3g} bar(a).</source>
   <translation>Die Karte zeigt die Nennweiten für {bar:.3g} bar(a).</translation>
  </message>
  <message>
   <source>The map shows this method's sizes.</source>
   <translation>Die Karte zeigt die Nennweiten dieses Verfahrens.</translation>
  </message>
  <message>
   <source>The materials cost model needs the geometry of {product}. Add it to the catalogue, or use prices per metre.</source>
   <translation>Das Materialkostenmodell braucht die Geometrie von {product}. Ergänzen Sie sie im Katalog oder verwenden Sie Meterpreise.</translation>
  </message>
  <message>
   <source>The materials cost model needs your price factors. Enter at least one.</source>
   <translation>Das Materialkostenmodell braucht Ihre Preisfaktoren. Tragen Sie mindestens einen ein.</translation>
  </message>
  <message>
   <source>The nearest line that reaches a plant is {value:.1f} m away; a service pipe may be {limit:g} m long.</source>
   <translation>Die nächste Linie, die ein {Plant} erreicht, ist {value:.1f} m entfernt; ein Hausanschluss darf {limit:g} m lang sein.</translation>
  </message>
  <message>
   <source>The network takes only {value:,.0f} of this plant's {limit:,.0f} kW.</source>
   <translation>Das Netz nimmt nur {value:,.0f} der {limit:,.0f} kW dieser Anlage ab.</translation>
  </message>
  <message>
   <source>The numbers are those on the map. The zone, the temperatures and the last two pressures are those beyond the station. An exchanger's head is that of its zone's pump.</source>
   <translation>Die Nummern sind die der Karte. Zone, Temperaturen und die letzten beiden Drücke gelten hinter der Station. Die Förderhöhe einer Netztrennung ist die der Pumpe ihrer Zone.</translation>
  </message>
  <message>
   <source>The outdoor temperature at which the season ends.</source>
   <translation>Die Außentemperatur, bei der die Heizperiode endet.</translation>
  </message>
  <message>
   <source>The outdoor temperature up to which only the base load is left.</source>
   <translation>Die Außentemperatur, bis zu der nur die Grundlast bleibt.</translation>
  </message>
  <message>
   <source>The parts of one building now share one connection.</source>
   <translation>Die Teile eines Gebäudes haben jetzt einen gemeinsamen Anschluss.</translation>
  </message>
  <message>
   <source>The peaks are the annual heat over {value:,.0f} hours, and do not follow the climate. In this one, about {limit:,.0f} hours are likely, which give higher peaks.</source>
   <translation>Die Spitzenlasten sind die Jahreswärme geteilt durch {value:,.0f} Stunden und folgen nicht dem Klima. In diesem sind etwa {limit:,.0f} Stunden zu erwarten, was höhere Spitzenlasten ergibt.</translation>
  </message>
  <message>
   <source>The pipes are sized for all {count:,}. Money and CO₂ are for the {rate:g} % that join.</source>
   <translation>Das Netz ist für alle {count:,} ausgelegt. Beträge und CO₂ gelten für {rate:g} % Anschlussquote.</translation>
  </message>
  <message>
   <source>The pipes lose {value:.0f} % of the heat that this plant makes in a year; more than {limit:g} % is a lot.</source>
   <translation>Die Leitungen verlieren {value:.0f} % der Wärme, die dieses {Plant} im Jahr erzeugt; mehr als {limit:g} % ist viel.</translation>
  </message>
  <message>
   <source>The pipes that cut off most load when they alone are shut. On a ring that is the load of those who lose their differential. Of pipes in a row that cut off nearly the same, only the first is listed.</source>
   <translation>Die Leitungen, die am meisten Last abtrennen, wenn sie allein abgesperrt werden. Im Ring ist das die Last der Abnehmer, die ihren Differenzdruck verlieren. Von aufeinanderfolgenden Leitungen, die fast dasselbe abtrennen, steht hier nur die erste.</translation>
  </message>
  <message>
   <source>The pitch is {value:.2f} %; {limit:.2f} is advised. Pipes affected: {count}.</source>
   <translation>Das Gefälle beträgt {value:.2f} %; empfohlen sind {limit:.2f}. Betroffene Leitungen: {count}.</translation>
  </message>
  <message>
   <source>The plant costs nothing, but a boiler with an efficiency of {value:g} % is still assumed: the price and the CO₂ count as those of its fuel.</source>
   <translation>Das {Plant} kostet nichts, doch ein Kessel mit {value:g} % Nutzungsgrad wird weiter angenommen: Preis und CO₂ gelten für seinen Brennstoff.</translation>
  </message>
  <message>
   <source>The plant has only {spare:.3g} mbar more than the consumers need, and their meters lose {loss:g}. Raise the plant's pressure or lower METER_LOSS_MBAR.</source>
   <translation>Die Einspeisung hat nur {spare:.3g} mbar mehr, als die Abnehmer brauchen, und deren Zähler verlieren {loss:g}. Erhöhen Sie den Druck der Einspeisung oder senken Sie METER_LOSS_MBAR.</translation>
  </message>
  <message>
   <source>The plant is placed.</source>
   <translation>Das {Plant} ist gesetzt.</translation>
  </message>
  <message>
   <source>The plant is {distance:.0f} m from the nearest usable line. Move it, draw a line to it, raise MAX_SERVICE_M, or check the layers' CRS.</source>
   <translation>Das {Plant} ist {distance:.0f} m von der nächsten nutzbaren Linie entfernt. Verschieben Sie es, zeichnen Sie eine Linie dorthin, erhöhen Sie MAX_SERVICE_M oder prüfen Sie das KBS der Layer.</translation>
  </message>
  <message>
   <source>The plant's own drop takes the whole pump head. Check PLANT_DP_BAR.</source>
   <translation>Der Druckverlust im {Plant} verbraucht die ganze Förderhöhe. Prüfen Sie PLANT_DP_BAR.</translation>
  </message>
  <message>
   <source>The plant's pipe runs {value:,.0f} m across country to reach the streets.</source>
   <translation>Die Leitung des {Plant}s verläuft {value:,.0f} m querfeldein bis zu den Straßen.</translation>
  </message>
  <message>
   <source>The plants with a fixed flow feed {fed:.2f} kg/s, but the consumers draw only {drawn:.2f}. Lower this plant's flow, or check the loads and their unit.</source>
   <translation>Die {Plant}e mit festem Durchfluss speisen {fed:.2f} kg/s ein, die Abnehmer beziehen aber nur {drawn:.2f}. Senken Sie den Durchfluss dieses {Plant}s, oder prüfen Sie die Lasten und ihre Einheit.</translation>
  </message>
  <message>
   <source>The pressure comes within {value:.2f} bar of its limit; {limit:g} should stay free for surges. Pipes affected: {count}.</source>
   <translation>Der Druck kommt bis auf {value:.2f} bar an seine Grenze; {limit:g} sollten für Druckstöße frei bleiben. Betroffene Leitungen: {count}.</translation>
  </message>
  <message>
   <source>The pressure falls to {value:.2f} bar(a) at a height of {z:.1f} m; {limit:.2f} is needed against boiling. Pipes affected: {count}.</source>
   <translation>Der Druck fällt in {z:.1f} m Höhe auf {value:.2f} bar(a); gegen Sieden sind {limit:.2f} nötig. Betroffene Leitungen: {count}.</translation>
  </message>
  <message>
   <source>The pressure falls to {value:.2f} bar(a) at a height of {z:.1f} m; {limit:.2f} is needed to keep air out. Pipes affected: {count}.</source>
   <translation>Der Druck fällt in {z:.1f} m Höhe auf {value:.2f} bar(a); gegen Lufteintritt sind {limit:.2f} nötig. Betroffene Leitungen: {count}.</translation>
  </message>
  <message>
   <source>The pressure here falls to {value:.2f} bar(a); {limit:.2f} is needed.</source>
   <translation>Der Druck fällt hier auf {value:.2f} bar(a); nötig sind {limit:.2f}.</translation>
  </message>
  <message>
   <source>The pressure here falls to {value:.2f} bar(a); {limit:.2f} is needed. A booster keeps its head or speed, while the pipes take less of it than at the peak.</source>
   <translation>Der Druck fällt hier auf {value:.2f} bar(a); nötig sind {limit:.2f}. Eine Pumpstation hält ihre Förderhöhe oder Drehzahl, während die Leitungen weniger davon aufzehren als bei Spitzenlast.</translation>
  </message>
  <message>
   <source>The pressure here reaches {value:.2f} bar(a); {limit:.2f} is allowed. A booster keeps its head or speed, while the pipes take less of it than at the peak.</source>
   <translation>Der Druck erreicht hier {value:.2f} bar(a); zulässig sind {limit:.2f}. Eine Pumpstation hält ihre Förderhöhe oder Drehzahl, während die Leitungen weniger davon aufzehren als bei Spitzenlast.</translation>
  </message>
  <message>
   <source>The pressure here reaches {value:.2f} bar(a); {limit:.2f} is allowed. The water is cooler than at the peak, and weighs more.</source>
   <translation>Der Druck erreicht hier {value:.2f} bar(a); zulässig sind {limit:.2f}. Das Wasser ist kühler als bei Spitzenlast und wiegt mehr.</translation>
  </message>
  <message>
   <source>The pressure holding must follow the load, even in a power cut, and a safety valve must back it up. Or set PRESSURE_HOLDING to return.</source>
   <translation>Die Druckhaltung muss der Last folgen, auch bei Stromausfall, und ein Sicherheitsventil muss sie absichern. Oder setzen Sie PRESSURE_HOLDING auf return.</translation>
  </message>
  <message>
   <source>The pressure holding must follow the load, even in a power cut. Or set PRESSURE_HOLDING to return.</source>
   <translation>Die Druckhaltung muss der Last folgen, auch bei Stromausfall. Oder setzen Sie PRESSURE_HOLDING auf return.</translation>
  </message>
  <message>
   <source>The pressure is {gauge:.4g} bar(g), and {need:.4g} is needed: {value:.4f} and {limit:.4f} bar(a).</source>
   <translation>Der Druck beträgt {gauge:.4g} bar(g), nötig sind {need:.4g}: {value:.4f} und {limit:.4f} bar(a).</translation>
  </message>
  <message>
   <source>The pressure limits hold only while controls or safety devices work.</source>
   <translation>Die Druckgrenzen sind nur eingehalten, solange Regelungen oder Sicherheitseinrichtungen wirken.</translation>
  </message>
  <message>
   <source>The pressure reaches {value:.2f} bar(a) at a height of {z:.1f} m; {limit:.2f} is allowed. Pipes affected: {count}.</source>
   <translation>Der Druck erreicht in {z:.1f} m Höhe {value:.2f} bar(a); zulässig sind {limit:.2f}. Betroffene Leitungen: {count}.</translation>
  </message>
  <message>
   <source>The pressures at part load and at the lowest load are now held against the limits.</source>
   <translation>Die Drücke bei Teillast und bei kleinster Last werden jetzt gegen die Grenzen geprüft.</translation>
  </message>
  <message>
   <source>The pressures hold, but the network has shortcomings.</source>
   <translation>Die Drücke werden eingehalten, aber das Netz hat Mängel.</translation>
  </message>
  <message>
   <source>The pressures hold, but this design needs work.</source>
   <translation>Die Drücke sind eingehalten, aber diese Auslegung braucht Nacharbeit.</translation>
  </message>
  <message>
   <source>The project has no coordinate system. Choose one in its properties.</source>
   <translation>Das Projekt hat kein Koordinatensystem. Wählen Sie eines in den Projekteigenschaften.</translation>
  </message>
  <message>
   <source>The project lacks these layers or fields: {names}. Choose others.</source>
   <translation>Im Projekt fehlen diese Layer oder Felder: {names}. Wählen Sie andere.</translation>
  </message>
  <message>
   <source>The project was closed, so the run was cancelled.</source>
   <translation>Das Projekt wurde geschlossen; die Berechnung wurde deshalb abgebrochen.</translation>
  </message>
  <message>
   <source>The pump head is the plant's; the electricity is that of all pumps.</source>
   <translation>Die Förderhöhe ist die des {Plant}s, der Strom der aller Pumpen.</translation>
  </message>
  <message>
   <source>The pump head is too low, so this consumer lacks {value:.1f} % of its load. Consumers that are short: {count}. Together they lack {lacking:,.1f} kW, or {share:.1f} % of all the load.</source>
   <translation>Die Förderhöhe ist zu gering, daher fehlen diesem Abnehmer {value:.1f} % seiner Leistung. Unterversorgte Abnehmer: {count}. Zusammen fehlen ihnen {lacking:,.1f} kW oder {share:.1f} % der gesamten Leistung.</translation>
  </message>
  <message>
   <source>The pump inlet has {value:.2f} bar(a) and needs {limit:.2f}.</source>
   <translation>Der Pumpeneintritt hat {value:.2f} bar(a) und braucht {limit:.2f}.</translation>
  </message>
  <message>
   <source>The pump's electricity is now that for the heat sold, also with the ideal pump. It can be far less than before, and the costs and sizes follow.</source>
   <translation>Der Pumpenstrom gilt jetzt für die verkaufte Wärme, auch bei der idealen Pumpe. Er kann weit geringer sein als zuvor; Kosten und Nennweiten folgen dem.</translation>
  </message>
  <message>
   <source>The pump's work now counts in the duty of a chiller or a cooling tower.</source>
   <translation>Die Arbeit der Pumpe zählt jetzt zur Leistung einer Kältemaschine oder eines Kühlturms.</translation>
  </message>
  <message>
   <source>The report is at {path}.</source>
   <translation>Der Bericht liegt unter {path}.</translation>
  </message>
  <message>
   <source>The return ({back:g} °C) must be colder than the supply ({supply:g} °C). Lower RETURN_TEMP_C or raise SUPPLY_TEMP_C.</source>
   <translation>Der Rücklauf ({back:g} °C) muss kälter sein als der Vorlauf ({supply:g} °C). Senken Sie RETURN_TEMP_C oder erhöhen Sie SUPPLY_TEMP_C.</translation>
  </message>
  <message>
   <source>The return reaches {value:.1f} °C, and {product} is rated for {limit:g}. Pipes affected: {count}.</source>
   <translation>Der Rücklauf erreicht {value:.1f} °C, und {product} ist für {limit:g} zugelassen. Betroffene Leitungen: {count}.</translation>
  </message>
  <message>
   <source>The rings differ by {value:.0f} m in height. At low loads warm water rises in them, which was not checked: a consumer can get a far colder or warmer supply than the summer state says.</source>
   <translation>Die Ringe haben {value:.0f} m Höhenunterschied. Bei Schwachlast steigt in ihnen warmes Wasser auf, was nicht geprüft wurde: Ein Abnehmer kann einen weit kälteren oder wärmeren Vorlauf erhalten, als der Sommerzustand angibt.</translation>
  </message>
  <message>
   <source>The route leaves out {value:,.0f} m of existing pipes that feed nobody, but stay under steam. Their heat loss, condensate and traps are missing from the figures.</source>
   <translation>Die Trasse lässt {value:,.0f} m Bestandsleitungen aus, die niemanden versorgen, aber unter Dampf bleiben. Ihr Wärmeverlust, ihr Kondensat und ihre Ableiter fehlen in den Zahlen.</translation>
  </message>
  <message>
   <source>The route left this building out, because it or its branch did not pay at the tariff and prices of that time. It was not judged again.</source>
   <translation>Die Trassierung hat dieses Gebäude ausgelassen, weil es selbst oder sein Strang sich zum damaligen Tarif und den damaligen Preisen nicht lohnte. Es wurde nicht neu beurteilt.</translation>
  </message>
  <message>
   <source>The route left this building out, because it was out of reach with the settings of that time. It was not judged again.</source>
   <translation>Die Trassierung hat dieses Gebäude ausgelassen, weil es mit den damaligen Einstellungen nicht erreichbar war. Es wurde nicht neu beurteilt.</translation>
  </message>
  <message>
   <source>The route left this building out, because its branch sold too little for the limit of that time. It was not judged again.</source>
   <translation>Die Trassierung hat dieses Gebäude ausgelassen, weil sein Strang für die damalige Grenze zu wenig absetzte. Es wurde nicht neu beurteilt.</translation>
  </message>
  <message>
   <source>The route left this building out, because its geometry was unusable then.</source>
   <translation>Die Trassierung hat dieses Gebäude ausgelassen, weil seine Geometrie damals unbrauchbar war.</translation>
  </message>
  <message>
   <source>The route left this building out, because its load was unusable then.</source>
   <translation>Die Trassierung hat dieses Gebäude ausgelassen, weil seine Last damals unbrauchbar war.</translation>
  </message>
  <message>
   <source>The route left this building out.</source>
   <translation>Die Trassierung hat dieses Gebäude ausgelassen.</translation>
  </message>
  <message>
   <source>The rule of thumb's sizes would break the pressure limits here.</source>
   <translation>Die Nennweiten der Faustregel würden hier die Druckgrenzen verletzen.</translation>
  </message>
  <message>
   <source>The sample takes the place of the layers and fields that you chose, and its design will replace yours. Keep your choices as “{name}” and load the sample?</source>
   <translation>Das Beispiel ersetzt die Layer und Felder, die Sie gewählt haben, und seine Auslegung wird Ihre ersetzen. Ihre Angaben als „{name}“ merken und das Beispiel laden?</translation>
  </message>
  <message>
   <source>The sample town is loaded. Press Design.</source>
   <translation>Der Beispielort ist geladen. Klicken Sie auf Auslegen.</translation>
  </message>
  <message>
   <source>The scenario has format version {version}, which this HeatMains does not know. Update the plugin.</source>
   <translation>Das Szenario hat die Formatversion {version}, die dieses HeatMains nicht kennt. Aktualisieren Sie die Erweiterung.</translation>
  </message>
  <message>
   <source>The scenario is damaged ({where}). Use an earlier copy.</source>
   <translation>Das Szenario ist beschädigt ({where}). Verwenden Sie eine frühere Kopie.</translation>
  </message>
  <message>
   <source>The selection in “{layer}” counts once you press “Take the selected” below Area.</source>
   <translation>Die Auswahl in „{layer}“ zählt erst, wenn Sie unter Gebiet auf „Auswahl übernehmen“ klicken.</translation>
  </message>
  <message>
   <source>The selection in “{layer}” counts once you tick “Only the selected” below it.</source>
   <translation>Die Auswahl in „{layer}“ zählt erst, wenn Sie darunter „Nur die gewählten“ anhaken.</translation>
  </message>
  <message>
   <source>The share of consumers who join. Mains and pump are sized for all.</source>
   <translation>Der Anteil der Abnehmer, die sich anschließen. Hauptleitungen und Pumpe werden für alle ausgelegt.</translation>
  </message>
  <message>
   <source>The share of the condensate that is lost in spite of a return line.</source>
   <translation>Der Anteil des Kondensats, der trotz Rückführung verloren geht.</translation>
  </message>
  <message>
   <source>The share of the peak for which the layers are worked out.</source>
   <translation>Der Anteil der Spitzenlast, für den die Layer berechnet werden.</translation>
  </message>
  <message>
   <source>The shut-off head of {shut_off:g} bar is below the rated head of {head:g} bar. Correct shut_bar, or leave it empty.</source>
   <translation>Die Nullförderhöhe von {shut_off:g} bar liegt unter der Nennförderhöhe von {head:g} bar. Korrigieren Sie shut_bar, oder lassen Sie es leer.</translation>
  </message>
  <message>
   <source>The size grows here from {DN} {limit:g} to {DN} {value:g}. Pipes affected: {count}.</source>
   <translation>Die Nennweite wächst hier von {DN} {limit:g} auf {DN} {value:g}. Betroffene Leitungen: {count}.</translation>
  </message>
  <message>
   <source>The soil's resistivity is {value:.0f} Ω·cm, below {limit:.0f}. Pipes affected: {count}.</source>
   <translation>Der Bodenwiderstand beträgt {value:.0f} Ω·cm, weniger als {limit:.0f}. Betroffene Leitungen: {count}.</translation>
  </message>
  <message>
   <source>The state is judged as it was measured. The supply temperatures at the lowest load are not checked, and the year's figures take this state for the peak.</source>
   <translation>Der Zustand wird beurteilt, wie er gemessen wurde. Die Vorlauftemperaturen bei der kleinsten Last werden nicht geprüft, und die Jahreswerte nehmen diesen Zustand als Spitzenlast.</translation>
  </message>
  <message>
   <source>The state is judged as it was measured. The supply temperatures in summer are not checked, and the year's figures take this state for the peak.</source>
   <translation>Der Zustand wird so beurteilt, wie er gemessen wurde. Die Vorlauftemperaturen im Sommer werden nicht geprüft, und die Jahreswerte nehmen diesen Zustand als Spitzenlast.</translation>
  </message>
  <message>
   <source>The state is the peak load, or more</source>
   <translation>Der Zustand ist die Spitzenlast oder mehr</translation>
  </message>
  <message>
   <source>The state whose pressures are drawn</source>
   <translation>Der Zustand, dessen Drücke gezeichnet werden</translation>
  </message>
  <message>
   <source>The station is in “{layer}”.</source>
   <translation>Die Station steht in „{layer}“.</translation>
  </message>
  <message>
   <source>The station is removed from “{layer}”.</source>
   <translation>Die Station ist aus „{layer}“ entfernt.</translation>
  </message>
  <message>
   <source>The steam is dry and saturated.</source>
   <translation>Der Dampf ist trocken gesättigt.</translation>
  </message>
  <message>
   <source>The steam pipe falls so much towards each drip leg.</source>
   <translation>So stark fällt die Dampfleitung zu jeder Entwässerung.</translation>
  </message>
  <message>
   <source>The streets were tidied for the route. Ends joined to a line close by: {ends}. Lines that lie on another and count once: {copies}.</source>
   <translation>Die Straßen wurden für die Trasse bereinigt. Mit einer nahen Linie verbundene Enden: {ends}. Linien, die auf einer anderen liegen und einmal zählen: {copies}.</translation>
  </message>
  <message>
   <source>The supply ({supply:g} °C) must be colder than the return ({back:g} °C). Lower SUPPLY_TEMP_C or raise RETURN_TEMP_C.</source>
   <translation>Der Vorlauf ({supply:g} °C) muss kälter sein als der Rücklauf ({back:g} °C). Senken Sie SUPPLY_TEMP_C, oder erhöhen Sie RETURN_TEMP_C.</translation>
  </message>
  <message>
   <source>The supply arrives at {value:.1f} °C, colder than the design return of {limit:.1f} °C.</source>
   <translation>Der Vorlauf kommt mit {value:.1f} °C an, kälter als der Auslegungsrücklauf von {limit:.1f} °C.</translation>
  </message>
  <message>
   <source>The supply arrives at {value:.1f} °C, no colder than the design return of {limit:.1f} °C.</source>
   <translation>Der Vorlauf kommt mit {value:.1f} °C an, nicht kälter als der Auslegungsrücklauf von {limit:.1f} °C.</translation>
  </message>
  <message>
   <source>The supply arrives at {value:.1f} °C; {limit:.1f} is allowed.</source>
   <translation>Der Vorlauf kommt mit {value:.1f} °C an; zulässig sind {limit:.1f}.</translation>
  </message>
  <message>
   <source>The supply arrives at {value:.1f} °C; {limit:.1f} is needed.</source>
   <translation>Der Vorlauf kommt mit {value:.1f} °C an; nötig sind {limit:.1f}.</translation>
  </message>
  <message>
   <source>The supply arrives here at {value:.1f} °C, and would freeze if it gave the measured heat.</source>
   <translation>Der Vorlauf kommt hier mit {value:.1f} °C an und würde gefrieren, wenn er die gemessene Wärme abgäbe.</translation>
  </message>
  <message>
   <source>The supply arrives here at {value:.1f} °C, so the flow gives only {share:.0f} % of the heat. Consumers affected on this branch: {count}.</source>
   <translation>Der Vorlauf kommt hier mit {value:.1f} °C an, der Durchfluss liefert also nur {share:.0f} % der Wärme. Betroffene Abnehmer an diesem Strang: {count}.</translation>
  </message>
  <message>
   <source>The supply arrives here at {value:.1f} °C, so the nominal flow gives only {share:.0f} % of the cooling. Consumers affected on this branch: {count}.</source>
   <translation>Der Vorlauf kommt hier mit {value:.1f} °C an, sodass der Nenndurchfluss nur {share:.0f} % der Kälte liefert. Betroffene Abnehmer an diesem Strang: {count}.</translation>
  </message>
  <message>
   <source>The supply arrives here at {value:.1f} °C, so the nominal flow gives only {share:.0f} % of the heat. Consumers affected on this branch: {count}.</source>
   <translation>Der Vorlauf kommt hier mit {value:.1f} °C an, der Nenndurchfluss liefert also nur {share:.0f} % der Wärme. Betroffene Abnehmer an diesem Strang: {count}.</translation>
  </message>
  <message>
   <source>The supply beyond it is so much colder, and the return before it so much warmer.</source>
   <translation>Der Vorlauf dahinter ist um so viel kälter und der Rücklauf davor um so viel wärmer.</translation>
  </message>
  <message>
   <source>The supply is above {limit:g} °C for {value:,.0f} hours a year. {product} stands that only as a peak. Pipes affected: {count}.</source>
   <translation>Der Vorlauf liegt {value:,.0f} Stunden im Jahr über {limit:g} °C. {product} verträgt das nur als Spitze. Betroffene Leitungen: {count}.</translation>
  </message>
  <message>
   <source>The supply must be warmer than the ground. Check GROUND_TEMP_C.</source>
   <translation>Der Vorlauf muss wärmer sein als der Boden. Prüfen Sie GROUND_TEMP_C.</translation>
  </message>
  <message>
   <source>The surface model shows no clear roof on some buildings, so their storeys are guessed. Buildings: {value:.0f}.</source>
   <translation>Das Oberflächenmodell zeigt bei manchen Gebäuden kein klares Dach, daher sind ihre Geschosse geschätzt. Gebäude: {value:.0f}.</translation>
  </message>
  <message>
   <source>The survey gives no site class for {value:.0f} m of trench.</source>
   <translation>Die Erkundung ergibt für {value:.0f} m Trasse keine Standortklasse.</translation>
  </message>
  <message>
   <source>The table is not rounded, so that it adds up. Quote two digits of it.</source>
   <translation>Die Tabelle ist nicht gerundet, damit sie aufgeht. Zitieren Sie daraus zwei Stellen.</translation>
  </message>
  <message>
   <source>The tariff breaks even at a connection rate of {rate:.0f} %.</source>
   <translation>Der Arbeitspreis deckt die Kosten ab einer Anschlussquote von {rate:.0f} %.</translation>
  </message>
  <message>
   <source>The tariff does not break even at any connection rate.</source>
   <translation>Der Arbeitspreis deckt die Kosten bei keiner Anschlussquote.</translation>
  </message>
  <message>
   <source>The tower's lift and the plant's own drop take the whole pump head. Check TOWER_LIFT_M and MAX_PUMP_HEAD_BAR.</source>
   <translation>Die Hubhöhe des Kühlturms und der Druckverlust der Zentrale brauchen die ganze Förderhöhe. Prüfen Sie TOWER_LIFT_M und MAX_PUMP_HEAD_BAR.</translation>
  </message>
  <message>
   <source>The trench crosses feature {other} of “{other_layer}”.</source>
   <translation>Die Trasse kreuzt Objekt {other} aus „{other_layer}“.</translation>
  </message>
  <message>
   <source>The water here all but stands on a slope, and its own warmth may rock it to and fro. The pressures are uncertain by about {value:.0f} Pa. Pipes affected: {count}.</source>
   <translation>Das Wasser steht hier fast still am Hang, und seine eigene Wärme kann es hin und her bewegen. Die Drücke sind um etwa {value:.0f} Pa unsicher. Betroffene Leitungen: {count}.</translation>
  </message>
  <message>
   <source>The water in this building of {value:.0f} m leaves the network too little of the pressure range. Buildings affected: {count}.</source>
   <translation>Das Wasser in diesem Gebäude von {value:.0f} m lässt dem Netz zu wenig vom Druckbereich. Betroffene Gebäude: {count}.</translation>
  </message>
  <message>
   <source>The water in this building of {value:.0f} m leaves the pump so little head that the pipes must be wider. Without it the network would cost {saving:.0f} % less over its life. Buildings affected: {count}.</source>
   <translation>Das Wasser in diesem Gebäude von {value:.0f} m lässt der Pumpe so wenig Förderhöhe, dass die Rohre größer sein müssen. Sonst lägen die Lebenszykluskosten des Netzes um {saving:.0f} % niedriger. Betroffene Gebäude: {count}.</translation>
  </message>
  <message>
   <source>The {column} is missing or implausible. Correct it.</source>
   <translation>Der Wert in {column} fehlt oder ist unplausibel. Korrigieren Sie ihn.</translation>
  </message>
  <message>
   <source>The {gauge:.4g} bar(g) that arrive cannot drive {flow:.3g} kg/s through {product}. From here on, {limit:.4g} bar(a) stands for no pressure. Pipes affected: {count}.</source>
   <translation>Die ankommenden {gauge:.4g} bar(g) können {flow:.3g} kg/s nicht durch {product} treiben. Ab hier steht {limit:.4g} bar(a) für keinen Druck. Betroffene Leitungen: {count}.</translation>
  </message>
  <message>
   <source>The {heat} may well be {low} to {high}.</source>
   <translation>Statt {heat} können es durchaus {low} bis {high} sein.</translation>
  </message>
  <message>
   <source>There are more cells than columns. Check the commas and quotes.</source>
   <translation>Es gibt mehr Zellen als Spalten. Prüfen Sie Kommas und Anführungszeichen.</translation>
  </message>
  <message>
   <source>There are no elevations, so the ground is taken as flat. On a slope the pressures are wrong.</source>
   <translation>Es gibt keine Höhen; das Gelände gilt als eben. Am Hang sind die Drücke falsch.</translation>
  </message>
  <message>
   <source>There are no stations.</source>
   <translation>Es gibt keine Stationen.</translation>
  </message>
  <message>
   <source>There is a newer design than “{name}”. Simulate a copy of the newer one?</source>
   <translation>Es gibt eine neuere Auslegung als „{name}“. Eine Kopie der neueren simulieren?</translation>
  </message>
  <message>
   <source>There is no design yet.</source>
   <translation>Es gibt noch keine Auslegung.</translation>
  </message>
  <message>
   <source>There is no field “{name}”. Choose one of: {names}.</source>
   <translation>Es gibt kein Feld „{name}“. Wählen Sie eines von: {names}.</translation>
  </message>
  <message>
   <source>There is no load in any hour. Check the values.</source>
   <translation>In keiner Stunde gibt es eine Last. Prüfen Sie die Werte.</translation>
  </message>
  <message>
   <source>There is no lower bound: with new rings or plants that share water, nothing proves how near the cost is to the least.</source>
   <translation>Es gibt keine untere Schranke: Bei neuen Ringen oder hydraulisch verbundenen {Plant}en ist nicht bewiesen, wie nah die Kosten am Minimum liegen.</translation>
  </message>
  <message>
   <source>There is no outline with an area and no known value, so the load stays empty.</source>
   <translation>Es gibt weder einen Umriss mit Fläche noch einen bekannten Wert, daher bleibt die Last leer.</translation>
  </message>
  <message>
   <source>There is no plant. Add a point or a building.</source>
   <translation>Es gibt kein {Plant}. Ergänzen Sie einen Punkt oder ein Gebäude.</translation>
  </message>
  <message>
   <source>There is no setting “{key}”. Is it “{other}”?</source>
   <translation>Es gibt keine Einstellung „{key}“. Ist „{other}“ gemeint?</translation>
  </message>
  <message>
   <source>There is no trench: every consumer served stands at a plant. Check the layers.</source>
   <translation>Es gibt keine Trasse: Jeder versorgte Abnehmer steht an einem {Plant}. Prüfen Sie die Layer.</translation>
  </message>
  <message>
   <source>There is nothing to simulate. Press Design, or choose pipes with sizes.</source>
   <translation>Es gibt nichts zu simulieren. Drücken Sie Auslegen, oder wählen Sie Leitungen mit Nennweiten.</translation>
  </message>
  <message>
   <source>There were no elevations, so the ground is taken as flat.</source>
   <translation>Es gab keine Höhen; das Gelände gilt als eben.</translation>
  </message>
  <message>
   <source>Thermal resistance of the surface</source>
   <translation>Wärmeübergangswiderstand der Oberfläche</translation>
  </message>
  <message>
   <source>These are steady states, worked out from the layers. Check them against meters.</source>
   <translation>Dies sind stationäre Zustände, berechnet aus den Layern. Prüfen Sie sie an Messwerten.</translation>
  </message>
  <message>
   <source>These entries of your table are neither built in nor in the layer, so they have no effect: {words}.</source>
   <translation>Diese Einträge Ihrer Tabelle sind weder eingebaut noch im Layer vorhanden und bleiben daher ohne Wirkung: {words}.</translation>
  </message>
  <message>
   <source>These pressures are before the meter. Each least pressure includes a margin of {loss:g} mbar for the regulator and the meter.</source>
   <translation>Diese Drücke gelten vor dem Zähler. Jeder Mindestdruck enthält einen Zuschlag von {loss:g} mbar für Regler und Zähler.</translation>
  </message>
  <message>
   <source>These prices of your own are a tiny fraction of the built-in ones: {keys}.</source>
   <translation>Diese eigenen Preise sind nur ein winziger Bruchteil der voreingestellten: {keys}.</translation>
  </message>
  <message>
   <source>These prices of your own count as {currency}, but look like figures in euros: {keys}.</source>
   <translation>Diese eigenen Preise gelten als {currency}, sehen aber wie Eurobeträge aus: {keys}.</translation>
  </message>
  <message>
   <source>These prices were given as the figures that are built in for euros, so they count as {currency} and were not converted: {keys}.</source>
   <translation>Für diese Preise wurden die in Euro hinterlegten Zahlen vorgegeben; sie gelten daher in {currency} und wurden nicht umgerechnet: {keys}.</translation>
  </message>
  <message>
   <source>These settings were given their basic values, so ASSUMPTIONS does not change them: {keys}.</source>
   <translation>Für diese Einstellungen wurden die Werte der einfachen Annahmen vorgegeben; ASSUMPTIONS ändert sie daher nicht: {keys}.</translation>
  </message>
  <message>
   <source>These street classes are not known, and are priced as ordinary streets: {words}. Lines: {value:.0f}.</source>
   <translation>Diese Straßenklassen sind unbekannt und werden wie gewöhnliche Straßen bepreist: {words}. Linien: {value:.0f}.</translation>
  </message>
  <message>
   <source>These uses are not understood, so the buildings are judged by their size: {words}. Buildings: {value:.0f}.</source>
   <translation>Diese Nutzungen sind unbekannt, daher werden die Gebäude nach ihrer Größe eingestuft: {words}. Gebäude: {value:.0f}.</translation>
  </message>
  <message>
   <source>These uses sound unheated, so the buildings get no load: {words}. Buildings: {value:.0f}.</source>
   <translation>Diese Nutzungen klingen unbeheizt, daher erhalten die Gebäude keine Last: {words}. Gebäude: {value:.0f}.</translation>
  </message>
  <message>
   <source>This booster has nothing to lift: {value:.2f} bar arrive, which is enough for all beyond it.</source>
   <translation>Diese Pumpstation hat nichts zu fördern: {value:.2f} bar kommen an, und das genügt für alles dahinter.</translation>
  </message>
  <message>
   <source>This branch needs {value:,.0f} m of trench for {load:,.1f} kW.</source>
   <translation>Dieser Strang braucht {value:,.0f} m Trasse für {load:,.1f} kW.</translation>
  </message>
  <message>
   <source>This building is large or tall, but gets no load, since its use is given as {words}.</source>
   <translation>Dieses Gebäude ist groß oder hoch, erhält aber keine Last, da seine Nutzung als {words} angegeben ist.</translation>
  </message>
  <message>
   <source>This building outside the area stands at {value:.1f} m, but the pipe beside it is taken at {limit:.1f} m, since only the buildings in the area give elevations.</source>
   <translation>Dieses Gebäude außerhalb des Gebiets steht auf {value:.1f} m, die Leitung daneben wird aber auf {limit:.1f} m angenommen, da nur die Gebäude im Gebiet Höhen liefern.</translation>
  </message>
  <message>
   <source>This building's parts leave out storeys that it has. These are counted too: {value:,.0f} m² within the walls.</source>
   <translation>Die Bauteile dieses Gebäudes lassen Geschosse aus, die es hat. Diese zählen mit: {value:,.0f} m² Bruttofläche.</translation>
  </message>
  <message>
   <source>This class occurs twice. Remove one.</source>
   <translation>Diese Klasse kommt zweimal vor. Entfernen Sie eine Zeile.</translation>
  </message>
  <message>
   <source>This connection has no size, so {DN} {value:g} is assumed.</source>
   <translation>Dieser Anschluss hat keine Nennweite; angenommen wird {DN} {value:g}.</translation>
  </message>
  <message>
   <source>This consumer is on pipes that do not reach a plant.</source>
   <translation>Dieser Abnehmer liegt an Leitungen, die kein {Plant} erreichen.</translation>
  </message>
  <message>
   <source>This consumer takes {value:,.0f} kW, where a typical one takes {limit:,.0f} kW. The number is probably annual heat or watts.</source>
   <translation>Dieser Abnehmer bezieht {value:,.0f} kW, ein typischer {limit:,.0f} kW. Die Zahl ist vermutlich eine Jahreswärmemenge oder steht in Watt.</translation>
  </message>
  <message>
   <source>This consumer takes {value:,.0f} kW, where a typical one takes {limit:,.0f} kW. The number is probably in another unit.</source>
   <translation>Dieser Abnehmer bezieht {value:,.0f} kW, ein typischer {limit:,.0f} kW. Die Zahl hat vermutlich eine andere Einheit.</translation>
  </message>
  <message>
   <source>This design</source>
   <translation>Diese Auslegung</translation>
  </message>
  <message>
   <source>This design breaks limits. Do not build it as it is.</source>
   <translation>Diese Auslegung verletzt Grenzwerte. Bauen Sie sie so nicht.</translation>
  </message>
  <message>
   <source>This design is of other pipes. Design again first.</source>
   <translation>Diese Auslegung gehört zu anderen Leitungen. Legen Sie zuerst neu aus.</translation>
  </message>
  <message>
   <source>This end missed a line by {value:.2f} m and was joined to it.</source>
   <translation>Dieses Ende verfehlte eine Linie um {value:.2f} m und wurde mit ihr verbunden.</translation>
  </message>
  <message>
   <source>This exchanger leaves a supply of only {value:.1f} °C. Hot water, the radiators or the cooling of the water beyond it call for {limit:.1f}.</source>
   <translation>Diese Netztrennung lässt einen Vorlauf von nur {value:.1f} °C. Warmwasser, Heizkörper oder die Auskühlung dahinter verlangen {limit:.1f}.</translation>
  </message>
  <message>
   <source>This exchanger leaves a supply of {supply:.1f} °C, which is too cold for a return of {back:.1f} °C. Raise SUPPLY_TEMP_C, lower EXCHANGER_LOSS_K, or put fewer exchangers in a row.</source>
   <translation>Diese Netztrennung lässt einen Vorlauf von {supply:.1f} °C, zu kalt für einen Rücklauf von {back:.1f} °C. Erhöhen Sie SUPPLY_TEMP_C, senken Sie EXCHANGER_LOSS_K, oder schalten Sie weniger Wärmeübertrager hintereinander.</translation>
  </message>
  <message>
   <source>This exchanger leaves a supply of {value:.1f} °C, too cold for consumers beyond it that need {limit:.1f}.</source>
   <translation>Diese Netztrennung lässt einen Vorlauf von {value:.1f} °C, zu kalt für Abnehmer dahinter, die {limit:.1f} brauchen.</translation>
  </message>
  <message>
   <source>This is a workbook. Save the sheet as CSV.</source>
   <translation>Dies ist eine Arbeitsmappe. Speichern Sie das Blatt als CSV.</translation>
  </message>
  <message>
   <source>This is no HeatMains scenario. Pick another file.</source>
   <translation>Dies ist kein HeatMains-Szenario. Wählen Sie eine andere Datei.</translation>
  </message>
  <message>
   <source>This is planning-level work. It is no stress analysis and no construction plan.</source>
   <translation>Dies ist eine Vorplanung. Sie ist keine Rohrstatik und kein Ausführungsplan.</translation>
  </message>
  <message>
   <source>This is the result's own spreadsheet. Choose another name.</source>
   <translation>Das ist die Tabelle des Ergebnisses selbst. Wählen Sie einen anderen Namen.</translation>
  </message>
  <message>
   <source>This known sum has neither a polygon nor a line, so it is not used.</source>
   <translation>Diese bekannte Summe hat weder Polygon noch Linie und wird daher nicht verwendet.</translation>
  </message>
  <message>
   <source>This layer has a field rated_bar but no rated_m3h, so its pumps have no curves.</source>
   <translation>Dieser Layer hat ein Feld rated_bar, aber kein rated_m3h. Seine Pumpen haben daher keine Kennlinien.</translation>
  </message>
  <message>
   <source>This line of {DN} {value:g} lies on feature {other} of {DN} {limit:g}, which is used.</source>
   <translation>Diese Linie mit {DN} {value:g} liegt auf Objekt {other} mit {DN} {limit:g}, das verwendet wird.</translation>
  </message>
  <message>
   <source>This line runs beside another, within {limit:g} m. They are taken as the supply and return of one trench.</source>
   <translation>Diese Linie verläuft höchstens {limit:g} m neben einer anderen. Beide gelten als Vor- und Rücklauf in einem Graben.</translation>
  </message>
  <message>
   <source>This line runs beside another, within {limit:g} m. They count as one.</source>
   <translation>Diese Linie verläuft höchstens {limit:g} m neben einer anderen. Beide zählen als eine.</translation>
  </message>
  <message>
   <source>This main also leaves the plant's building. A pipe of {value:.1f} m was added to feed it.</source>
   <translation>Auch diese Hauptleitung geht vom Gebäude des {Plant}s aus. Eine Leitung von {value:.1f} m wurde ergänzt, um sie zu speisen.</translation>
  </message>
  <message>
   <source>This main is {DN} {value:g}; {DN} {limit:g} is usual at least. Pipes affected: {count}.</source>
   <translation>Diese Hauptleitung hat {DN} {value:g}; üblich ist mindestens {DN} {limit:g}. Betroffene Leitungen: {count}.</translation>
  </message>
  <message>
   <source>This main loses {value:.0f} Pa/m; {limit:g} is usual at most. Pipes affected: {count}.</source>
   <translation>Diese Hauptleitung verliert {value:.0f} Pa/m; üblich sind höchstens {limit:g}. Betroffene Leitungen: {count}.</translation>
  </message>
  <message>
   <source>This medium has no boosters or exchangers. Leave out their layer.</source>
   <translation>Dieses Medium hat keine Druckerhöhungs- oder Wärmeübertragerstationen. Lassen Sie deren Layer weg.</translation>
  </message>
  <message>
   <source>This medium has no {key}, so it is not written.</source>
   <translation>Für dieses Medium gibt es kein {key}; es wird nicht geschrieben.</translation>
  </message>
  <message>
   <source>This network has new rings or plants that share water, so nothing proves how near its cost is to the least.</source>
   <translation>Dieses Netz hat neue Ringe oder {Plant}e mit gemeinsamem Wasser. Deshalb ist nicht bewiesen, wie nah seine Kosten an den geringsten liegen.</translation>
  </message>
  <message>
   <source>This network has too many pipes on rings to try a new load at each place. Between the places that were tried, it is taken to come by the widest way alone.</source>
   <translation>Dieses Netz hat zu viele Leitungen in Ringen, um an jedem Ort eine neue Last zu erproben. Zwischen den erprobten Orten wird angenommen, dass sie allein über den weitesten Weg kommt.</translation>
  </message>
  <message>
   <source>This open tower shares its water with another, and each basin would fix the pressure. Stop it with a flow of 0, or mark the pipes between them as shut.</source>
   <translation>Dieser offene Kühlturm teilt sein Wasser mit einem anderen, und jedes Becken würde den Druck festlegen. Schalten Sie ihn mit einem Massenstrom von 0 ab, oder markieren Sie die Leitungen dazwischen als abgesperrt.</translation>
  </message>
  <message>
   <source>This outline is broken: it encloses no area, so no load can be estimated.</source>
   <translation>Dieser Umriss ist defekt: Er umschließt keine Fläche, daher lässt sich keine Last schätzen.</translation>
  </message>
  <message>
   <source>This outline is broken: it encloses no area. Without a load, the building is left out.</source>
   <translation>Dieser Umriss ist defekt: Er umschließt keine Fläche. Ohne Last entfällt das Gebäude.</translation>
  </message>
  <message>
   <source>This pipe crosses another without a shared vertex; they are not joined.</source>
   <translation>Diese Leitung kreuzt eine andere ohne gemeinsamen Stützpunkt; sie sind nicht verbunden.</translation>
  </message>
  <message>
   <source>This pipe has a size, but the design counts it as shut: it joins two plants' areas, or its ring needs the new pipes since the fixed ones are too small. Open, it would change the pressures.</source>
   <translation>Dieses Rohr hat eine Nennweite, gilt in der Auslegung aber als abgesperrt: Es verbindet die Gebiete zweier {Plant}e, oder sein Ring braucht die neuen Rohre, weil die festen zu klein sind. Offen würde es die Drücke ändern.</translation>
  </message>
  <message>
   <source>This pipe has no size. Enter its DN, mark it as shut, or let Design size it.</source>
   <translation>Diese Leitung hat keine Nennweite. Tragen Sie ihre DN ein, markieren Sie sie als abgesperrt, oder lassen Sie sie auslegen.</translation>
  </message>
  <message>
   <source>This pipe is named as plastic, but was checked as the catalogue's metal pipe. It gets {value:.0f} °C, and plastic usually stands {limit:g}. Pipes affected: {count}.</source>
   <translation>Diese Leitung ist als Kunststoffrohr bezeichnet, wurde aber als Metallrohr des Katalogs geprüft. Sie erreicht {value:.0f} °C; Kunststoff verträgt meist {limit:g}. Betroffene Leitungen: {count}.</translation>
  </message>
  <message>
   <source>This pipe is named as plastic, but was checked as the catalogue's metal pipe. It gets {value:.1f} bar(a), and plastic usually stands {limit:.1f}. Pipes affected: {count}.</source>
   <translation>Diese Leitung ist als Kunststoffrohr bezeichnet, wurde aber als Metallrohr des Katalogs geprüft. Sie erreicht {value:.1f} bar(a); Kunststoff verträgt meist {limit:.1f}. Betroffene Leitungen: {count}.</translation>
  </message>
  <message>
   <source>This pipe is named as plastic, but was checked as the catalogue's metal pipe. Plastic does not stand steam. Pipes affected: {count}.</source>
   <translation>Diese Leitung ist als Kunststoffrohr bezeichnet, wurde aber als Metallrohr des Katalogs geprüft. Kunststoff verträgt keinen Dampf. Betroffene Leitungen: {count}.</translation>
  </message>
  <message>
   <source>This plant does not hold the pressure, so its pump keeps a flow of {value:.2f} kg/s, and its control {control} is not used.</source>
   <translation>Dieses {Plant} hält nicht den Druck. Seine Pumpe hält daher einen Durchfluss von {value:.2f} kg/s, und ihre Regelung {control} wird nicht verwendet.</translation>
  </message>
  <message>
   <source>This plant feeds no consumer.</source>
   <translation>Dieses {Plant} versorgt keinen Abnehmer.</translation>
  </message>
  <message>
   <source>This plant feeds no consumer: the most valuable network that was found does without it.</source>
   <translation>Dieses {Plant} versorgt keinen Abnehmer: Das gefundene Netz mit dem höchsten Kapitalwert kommt ohne es aus.</translation>
  </message>
  <message>
   <source>This plant feeds the same pipes as another, which cannot be simulated for this medium. Leave it out, or mark the pipes between their areas as shut.</source>
   <translation>Diese Anlage speist dieselben Leitungen wie eine andere, was sich für dieses Medium nicht simulieren lässt. Lassen Sie sie weg, oder markieren Sie die Leitungen zwischen ihren Gebieten als abgesperrt.</translation>
  </message>
  <message>
   <source>This plant is stopped: its flow or its capacity is 0.</source>
   <translation>Dieses {Plant} ist abgeschaltet: Sein Durchfluss oder seine Leistung ist 0.</translation>
  </message>
  <message>
   <source>This plant must give {value:,.0f} kW, and its capacity is {limit:,.0f}.</source>
   <translation>Dieses {Plant} muss {value:,.0f} kW liefern, seine Leistung beträgt {limit:,.0f}.</translation>
  </message>
  <message>
   <source>This plant shares its water with plant {holder}, which holds the pressure for both. At standstill it has {value:.2f} bar(a).</source>
   <translation>Dieses {Plant} teilt sein Wasser mit {Plant} {holder}, das den Druck für beide hält. Im Stillstand hat es {value:.2f} bar(a).</translation>
  </message>
  <message>
   <source>This plant stands at one site with plant {other}. They feed through one connection, and their capacities add up.</source>
   <translation>Dieses {Plant} steht mit {Plant} {other} an einem Standort. Sie speisen über einen Anschluss ein, und ihre Leistungen addieren sich.</translation>
  </message>
  <message>
   <source>This plant stands by, and feeds nothing.</source>
   <translation>Dieses {Plant} bleibt in Reserve und speist nicht ein.</translation>
  </message>
  <message>
   <source>This plant's pump is at full speed, and feeds only {value:.2f} of its {limit:.2f} kg/s.</source>
   <translation>Die Pumpe in diesem {Plant} läuft mit voller Drehzahl und fördert nur {value:.2f} von {limit:.2f} kg/s.</translation>
  </message>
  <message>
   <source>This plant's pump must give a head of {value:.2f} bar; {limit:.2f} is allowed.</source>
   <translation>Die Pumpe in diesem {Plant} muss {value:.2f} bar Förderhöhe liefern; erlaubt sind {limit:.2f}.</translation>
  </message>
  <message>
   <source>This plant's pump needs {value:.2f} bar for its {volume:,.1f} m³/h, but its curve gives only {limit:.2f}. The flow is kept, since the state is a measured one.</source>
   <translation>Die Pumpe in diesem {Plant} braucht {value:.2f} bar für ihre {volume:,.1f} m³/h, ihre Kennlinie gibt aber nur {limit:.2f} her. Der Durchfluss bleibt, da der Zustand gemessen ist.</translation>
  </message>
  <message>
   <source>This project shares its results with another, since they could not be copied ({reason}). Save it in a folder that you may write to.</source>
   <translation>Dieses Projekt teilt seine Ergebnisse mit einem anderen, weil sie nicht kopiert werden konnten ({reason}). Speichern Sie es in einem Ordner, in den Sie schreiben dürfen.</translation>
  </message>
  <message>
   <source>This raster has no fixed grid. Export it as a GeoTIFF of elevations.</source>
   <translation>Dieses Raster hat kein festes Gitter. Exportieren Sie es als GeoTIFF mit Höhen.</translation>
  </message>
  <message>
   <source>This standby plant has stepped in, and feeds {value:,.0f} kW.</source>
   <translation>Dieses {Plant} ist aus der Reserve eingesprungen und speist {value:,.0f} kW ein.</translation>
  </message>
  <message>
   <source>This station is left out: it is {value:,.0f} m from the nearest pipe that carries water, and may be {limit:.0f}.</source>
   <translation>Diese Station bleibt unberücksichtigt: Sie liegt {value:,.0f} m von der nächsten durchströmten Leitung, erlaubt sind {limit:.0f}.</translation>
  </message>
  <message>
   <source>This station stands on a plant from which several pipes leave. Move it onto the one that it serves.</source>
   <translation>Diese Station steht auf einem {Plant}, von dem mehrere Leitungen abgehen. Schieben Sie sie auf die, der sie dient.</translation>
  </message>
  <message>
   <source>This station stands on a ring, or between two plants. Move it to a pipe that is the only way to all beyond it, or mark a pipe of the ring as shut.</source>
   <translation>Diese Station steht in einem Ring oder zwischen zwei {Plant}en. Schieben Sie sie auf eine Leitung, die der einzige Weg zu allem dahinter ist, oder markieren Sie eine Leitung des Rings als abgesperrt.</translation>
  </message>
  <message>
   <source>This use and year occur twice. Remove one.</source>
   <translation>Diese Nutzung kommt mit diesem Jahr zweimal vor. Entfernen Sie eine Zeile.</translation>
  </message>
  <message>
   <source>Those that pay</source>
   <translation>Die sich lohnen</translation>
  </message>
  <message>
   <source>Throttled by the valve</source>
   <translation>Vom Ventil gedrosselt</translation>
  </message>
  <message>
   <source>Tiny outlines of unknown use are taken as unheated. Buildings: {value:.0f}.</source>
   <translation>Sehr kleine Umrisse unbekannter Nutzung gelten als unbeheizt. Gebäude: {value:.0f}.</translation>
  </message>
  <message>
   <source>Title</source>
   <translation>Titel</translation>
  </message>
  <message>
   <source>To be sure of a place's spare load, add a consumer there and simulate again.</source>
   <translation>Um die Lastreserve eines Ortes sicher zu kennen, setzen Sie dort einen Abnehmer und simulieren Sie erneut.</translation>
  </message>
  <message>
   <source>To check the lowest load, simulate its readings.</source>
   <translation>Um die kleinste Last zu prüfen, simulieren Sie deren Messwerte.</translation>
  </message>
  <message>
   <source>To check the summer, simulate a summer's readings with that season's ground temperature.</source>
   <translation>Um den Sommer zu prüfen, simulieren Sie Messwerte aus dem Sommer mit der Bodentemperatur dieser Jahreszeit.</translation>
  </message>
  <message>
   <source>To choose another, leave that plant's fields empty.</source>
   <translation>Um ein anderes zu wählen, lassen Sie dessen Felder leer.</translation>
  </message>
  <message>
   <source>To count them, widen the area or choose none.</source>
   <translation>Damit sie zählen, erweitern Sie das Gebiet oder wählen Sie keines.</translation>
  </message>
  <message>
   <source>To have that design, set PLACE_STATIONS to none.</source>
   <translation>Für diese Auslegung setzen Sie PLACE_STATIONS auf none.</translation>
  </message>
  <message>
   <source>To have them, draw them in a layer and choose that as STATIONS.</source>
   <translation>Um sie zu erhalten, zeichnen Sie sie in einen Layer und wählen diesen als STATIONS.</translation>
  </message>
  <message>
   <source>To keep one, enter yes in its field building.</source>
   <translation>Um eine zu behalten, tragen Sie in ihr Feld building yes ein.</translation>
  </message>
  <message>
   <source>To keep them apart, draw a pipe with a size to each.</source>
   <translation>Um sie getrennt zu halten, zeichnen Sie zu jedem eine Leitung mit Nennweite.</translation>
  </message>
  <message>
   <source>To let it run, enter another value or none.</source>
   <translation>Damit es läuft, tragen Sie einen anderen Wert ein oder nichts.</translation>
  </message>
  <message>
   <source>To meet the known sum, the estimates were multiplied by {value:.2f}.</source>
   <translation>Um die bekannte Summe zu erreichen, wurden die Schätzungen mit {value:.2f} multipliziert.</translation>
  </message>
  <message>
   <source>To move them, copy the stations into a layer of your own and choose that as STATIONS.</source>
   <translation>Um sie zu verschieben, kopieren Sie die Stationen in einen eigenen Layer und wählen diesen als STATIONS.</translation>
  </message>
  <message>
   <source>To node</source>
   <translation>Zu Knoten</translation>
  </message>
  <message>
   <source>To open the loop elsewhere, remove a pipe there.</source>
   <translation>Um die Masche anderswo zu öffnen, entfernen Sie dort eine Leitung.</translation>
  </message>
  <message>
   <source>To part them elsewhere, remove a pipe there.</source>
   <translation>Um sie anderswo zu trennen, entfernen Sie dort ein Rohr.</translation>
  </message>
  <message>
   <source>To see a network from it, mark a building near it as mandatory or offer this plant alone.</source>
   <translation>Um ein Netz von dort zu sehen, markieren Sie ein nahes Gebäude als Pflichtanschluss oder geben Sie nur dieses {Plant} an.</translation>
  </message>
  <message>
   <source>To see it step in, stop another plant or shut a pipe.</source>
   <translation>Um es einspringen zu sehen, schalten Sie ein anderes {Plant} ab oder sperren Sie ein Rohr.</translation>
  </message>
  <message>
   <source>To see what one of them does, mark it as shut.</source>
   <translation>Um die Folgen für eine davon zu sehen, markieren Sie sie als abgesperrt.</translation>
  </message>
  <message>
   <source>To use one alone, copy it into a field of another name.</source>
   <translation>Um nur eines zu verwenden, kopieren Sie es in ein Feld mit anderem Namen.</translation>
  </message>
  <message>
   <source>To use “{layer}”, choose it as {label}.</source>
   <translation>Um „{layer}“ zu verwenden, wählen Sie ihn als {label}.</translation>
  </message>
  <message>
   <source>Today's heating ({kind})</source>
   <translation>Heutige Heizung ({kind})</translation>
  </message>
  <message>
   <source>Today's heating is assumed for all: {kind}.</source>
   <translation>Die heutige Heizung ist für alle angenommen: {kind}.</translation>
  </message>
  <message>
   <source>Today's heating is assumed for {count:,} of {total:,} consumers: {kind}.</source>
   <translation>Die heutige Heizung ist für {count:,} von {total:,} Abnehmern angenommen: {kind}.</translation>
  </message>
  <message>
   <source>Too fast</source>
   <translation>Zu schnell</translation>
  </message>
  <message>
   <source>Too little cover</source>
   <translation>Zu wenig Überdeckung</translation>
  </message>
  <message>
   <source>Too little differential pressure</source>
   <translation>Zu wenig Differenzdruck</translation>
  </message>
  <message>
   <source>Too little flow</source>
   <translation>Zu wenig Durchfluss</translation>
  </message>
  <message>
   <source>Too little pitch</source>
   <translation>Zu wenig Gefälle</translation>
  </message>
  <message>
   <source>Too little pressure reserve</source>
   <translation>Zu wenig Druckreserve</translation>
  </message>
  <message>
   <source>Too many rings to try all</source>
   <translation>Zu viele Ringe, um alle zu erproben</translation>
  </message>
  <message>
   <source>Too much differential pressure</source>
   <translation>Zu hoher Differenzdruck</translation>
  </message>
  <message>
   <source>Too steep for a trench</source>
   <translation>Zu steil für einen Graben</translation>
  </message>
  <message>
   <source>Total</source>
   <translation>Summe</translation>
  </message>
  <message>
   <source>Total investment</source>
   <translation>Gesamtinvestition</translation>
  </message>
  <message>
   <source>Total investment, high end</source>
   <translation>Gesamtinvestition, oberer Wert</translation>
  </message>
  <message>
   <source>Total investment, low end</source>
   <translation>Gesamtinvestition, unterer Wert</translation>
  </message>
  <message>
   <source>Traps cannot discharge from {plant:g} bar(a) into a receiver at {receiver:g}. Lower RECEIVER_BAR, or set CONDENSATE to pumped.</source>
   <translation>Ableiter können nicht von {plant:g} bar(a) in einen Behälter mit {receiver:g} ausschleusen. Senken Sie RECEIVER_BAR, oder setzen Sie CONDENSATE auf pumped.</translation>
  </message>
  <message>
   <source>Trench [m]</source>
   <translation>Trasse [m]</translation>
  </message>
  <message>
   <source>Trench length</source>
   <translation>Trassenlänge</translation>
  </message>
  <message>
   <source>Tunnel field</source>
   <translation>Feld für Tunnel</translation>
  </message>
  <message>
   <source>Two lines in one trench</source>
   <translation>Zwei Linien in einem Graben</translation>
  </message>
  <message>
   <source>Two pipes that are drawn side by side within it are one trench. With 0 they never are.</source>
   <translation>Zwei Leitungen, die bis zu diesem Abstand nebeneinander gezeichnet sind, gelten als ein Graben. Bei 0 nie.</translation>
  </message>
  <message>
   <source>Two plants' areas meet at this pipe, with {value:.2f} and {limit:.2f} bar(a) at standstill. Their water must be kept apart.</source>
   <translation>An dieser Leitung treffen sich die Gebiete zweier {Plant}e, mit {value:.2f} und {limit:.2f} bar(a) im Stillstand. Ihr Wasser muss getrennt bleiben.</translation>
  </message>
  <message>
   <source>Two ways from a plant meet here, so this pipe of {value:.0f} m is left open and not sized.</source>
   <translation>Hier treffen sich zwei Wege vom {Plant}; diese Leitung von {value:.0f} m bleibt offen und wird nicht ausgelegt.</translation>
  </message>
  <message>
   <source>Typed value not read</source>
   <translation>Eingetragener Wert nicht gelesen</translation>
  </message>
  <message>
   <source>Typical house at the tariff</source>
   <translation>Typisches Haus zum Tarif</translation>
  </message>
  <message>
   <source>Typical house with its own heat pump</source>
   <translation>Typisches Haus mit eigener Wärmepumpe</translation>
  </message>
  <message>
   <source>Typical house with today's heating</source>
   <translation>Typisches Haus mit heutiger Heizung</translation>
  </message>
  <message>
   <source>U between the two</source>
   <translation>U zwischen beiden</translation>
  </message>
  <message>
   <source>U of the return</source>
   <translation>U des Rücklaufs</translation>
  </message>
  <message>
   <source>U of the supply</source>
   <translation>U des Vorlaufs</translation>
  </message>
  <message>
   <source>Undo</source>
   <translation>Zurück</translation>
  </message>
  <message>
   <source>Unheated</source>
   <translation>Unbeheizt</translation>
  </message>
  <message>
   <source>Unheated buildings</source>
   <translation>Unbeheizte Gebäude</translation>
  </message>
  <message>
   <source>Unit</source>
   <translation>Einheit</translation>
  </message>
  <message>
   <source>Unit of elevations</source>
   <translation>Einheit der Höhen</translation>
  </message>
  <message>
   <source>Units of your currency for one euro. It converts every built-in price, and none of yours.</source>
   <translation>Einheiten Ihrer Währung für einen Euro. Er rechnet alle hinterlegten Preise um, aber keinen von Ihnen eingegebenen.</translation>
  </message>
  <message>
   <source>Unknown heating</source>
   <translation>Unbekannte Heizung</translation>
  </message>
  <message>
   <source>Unknown street class</source>
   <translation>Unbekannte Straßenklasse</translation>
  </message>
  <message>
   <source>Unknown use</source>
   <translation>Unbekannte Nutzung</translation>
  </message>
  <message>
   <source>Unsteady flow</source>
   <translation>Unstete Strömung</translation>
  </message>
  <message>
   <source>Unusable geometry</source>
   <translation>Unbrauchbare Geometrie</translation>
  </message>
  <message>
   <source>Unusable load</source>
   <translation>Unbrauchbare Last</translation>
  </message>
  <message>
   <source>Unusable value</source>
   <translation>Unbrauchbarer Wert</translation>
  </message>
  <message>
   <source>Unused plant</source>
   <translation>Ungenutztes {Plant}</translation>
  </message>
  <message>
   <source>Upkeep</source>
   <translation>Instandhaltung</translation>
  </message>
  <message>
   <source>Upkeep of house stations</source>
   <translation>Instandhaltung der Hausstationen</translation>
  </message>
  <message>
   <source>Upkeep of that heat pump</source>
   <translation>Instandhaltung dieser Wärmepumpe</translation>
  </message>
  <message>
   <source>Upkeep of the plant</source>
   <translation>Instandhaltung des {Plant}s</translation>
  </message>
  <message>
   <source>Upkeep of the pump</source>
   <translation>Instandhaltung der Pumpe</translation>
  </message>
  <message>
   <source>Use</source>
   <translation>Verwenden</translation>
  </message>
  <message>
   <source>Use a DEM that covers the whole network.</source>
   <translation>Verwenden Sie ein Geländemodell, das das ganze Netz abdeckt.</translation>
  </message>
  <message>
   <source>Use a terrain model, not a surface model.</source>
   <translation>Verwenden Sie ein Geländemodell (DGM), kein Oberflächenmodell (DOM).</translation>
  </message>
  <message>
   <source>Use field</source>
   <translation>Feld der Nutzung</translation>
  </message>
  <message>
   <source>Use taken</source>
   <translation>Angesetzte Nutzung</translation>
  </message>
  <message>
   <source>Usual heating today</source>
   <translation>Heute übliche Heizung</translation>
  </message>
  <message>
   <source>Utilities, buildings, railways or water.</source>
   <translation>Fremdleitungen, Gebäude, Bahnen oder Gewässer.</translation>
  </message>
  <message>
   <source>Value</source>
   <translation>Wert</translation>
  </message>
  <message>
   <source>Value left at the end</source>
   <translation>Restwert</translation>
  </message>
  <message>
   <source>Velocity</source>
   <translation>Geschwindigkeit</translation>
  </message>
  <message>
   <source>Velocity at the outlet</source>
   <translation>Geschwindigkeit am Austritt</translation>
  </message>
  <message>
   <source>Velocity in the condensate line</source>
   <translation>Geschwindigkeit in der Kondensatleitung</translation>
  </message>
  <message>
   <source>Vent</source>
   <translation>Entlüftung</translation>
  </message>
  <message>
   <source>Volumes are free air, at 1 bar and 20 °C.</source>
   <translation>Volumen sind Ansaugluft bei 1 bar und 20 °C.</translation>
  </message>
  <message>
   <source>Wait for the run to end, and click again.</source>
   <translation>Warten Sie das Ende der Berechnung ab und klicken Sie erneut.</translation>
  </message>
  <message>
   <source>Wanted ring field</source>
   <translation>Feld der gewünschten Ringe</translation>
  </message>
  <message>
   <source>Warmest supply at a consumer</source>
   <translation>Wärmster Vorlauf an einem Abnehmer</translation>
  </message>
  <message>
   <source>Warning</source>
   <translation>Warnung</translation>
  </message>
  <message>
   <source>Warnings</source>
   <translation>Warnungen</translation>
  </message>
  <message>
   <source>Warnings that call for protection</source>
   <translation>Warnungen, die eine Absicherung verlangen</translation>
  </message>
  <message>
   <source>Warnings that call for protection: {count}.</source>
   <translation>Warnungen, die eine Absicherung verlangen: {count}.</translation>
  </message>
  <message>
   <source>Warnings that put the input in doubt</source>
   <translation>Warnungen mit Zweifeln an der Eingabe</translation>
  </message>
  <message>
   <source>Warnings to settle: {count}.</source>
   <translation>Zu klärende Warnungen: {count}.</translation>
  </message>
  <message>
   <source>Water in the pipes</source>
   <translation>Wasser in den Leitungen</translation>
  </message>
  <message>
   <source>Water lost, as a share of the water circulated.</source>
   <translation>Wasserverlust als Anteil des umgewälzten Wassers.</translation>
  </message>
  <message>
   <source>Water runs at {value:.2f} m/s in {product}; {limit:.2f} is allowed. Pipes affected: {count}.</source>
   <translation>Das Wasser fließt in {product} mit {value:.2f} m/s; zulässig sind {limit:.2f}. Betroffene Leitungen: {count}.</translation>
  </message>
  <message>
   <source>Water runs at {value:.2f} m/s; {limit:.2f} is advised. Pipes affected: {count}.</source>
   <translation>Das Wasser fließt mit {value:.2f} m/s; empfohlen sind {limit:.2f}. Betroffene Leitungen: {count}.</translation>
  </message>
  <message>
   <source>Weymouth</source>
   <translation>Weymouth</translation>
  </message>
  <message>
   <source>What a consumer's regulator and meter lose. It is added to every least pressure.</source>
   <translation>Der Druckverlust von Regler und Zähler eines Abnehmers. Er wird zu jedem Mindestdruck addiert.</translation>
  </message>
  <message>
   <source>What a house station's valve can take.</source>
   <translation>Was das Ventil einer Hausstation verträgt.</translation>
  </message>
  <message>
   <source>What a typical building pays ({heat})</source>
   <translation>Was ein typisches Gebäude zahlt ({heat})</translation>
  </message>
  <message>
   <source>What consumers pay, without tax. Indicative.</source>
   <translation>Was die Abnehmer zahlen, ohne Steuern. Richtwert.</translation>
  </message>
  <message>
   <source>What if…</source>
   <translation>Was wäre, wenn …</translation>
  </message>
  <message>
   <source>What limits the spare load</source>
   <translation>Was die Lastreserve begrenzt</translation>
  </message>
  <message>
   <source>What may be off</source>
   <translation>Was abweichen kann</translation>
  </message>
  <message>
   <source>What the answer hangs on</source>
   <translation>Wovon das Ergebnis abhängt</translation>
  </message>
  <message>
   <source>What the plant keeps constant as the load falls.</source>
   <translation>Was das {Plant} bei sinkender Last konstant hält.</translation>
  </message>
  <message>
   <source>What the pumps keep as the load falls: the differential of the worst consumer, their head or their speed. With ideal, a design's whole head falls with the flow, which no real control reaches; a simulation takes worst_point for it.</source>
   <translation>Was die Pumpen bei sinkender Last halten: den Differenzdruck am Schlechtpunkt, ihre Förderhöhe oder ihre Drehzahl. Mit ideal sinkt in einer Auslegung die ganze Förderhöhe mit dem Durchfluss, was keine echte Regelung erreicht; eine Simulation nimmt dafür worst_point.</translation>
  </message>
  <message>
   <source>What you typed was kept. To keep an estimate as it is, set its origin to known.</source>
   <translation>Ihre Eingaben bleiben erhalten. Um eine Schätzung zu behalten, setzen Sie ihre Herkunft auf known.</translation>
  </message>
  <message>
   <source>When empty, 1.83 for pumped water and 25 for the flash steam from traps.</source>
   <translation>Wenn leer, 1,83 für gepumptes Wasser und 25 für den Nachdampf aus Ableitern.</translation>
  </message>
  <message>
   <source>When empty, 180 days, or more where the full-load hours need them.</source>
   <translation>Wenn leer, 180 Tage, oder mehr, wo die Vollbenutzungsstunden es verlangen.</translation>
  </message>
  <message>
   <source>When empty, 85 for condenser water in metal pipe, and otherwise 0. Enter 41 for chilled water that is refilled every year.</source>
   <translation>Wenn leer, 85 für Kühlwasser in Metallrohr, sonst 0. Geben Sie 41 für Kaltwasser ein, das jährlich neu gefüllt wird.</translation>
  </message>
  <message>
   <source>When empty, half the plant's gauge pressure, or in a vacuum 80 % of its pressure.</source>
   <translation>Wenn leer, der halbe Überdruck des {Plant}s, bei Unterdruck 80 % seines Drucks.</translation>
  </message>
  <message>
   <source>When empty, start_date or baujahr.</source>
   <translation>Wenn leer, start_date oder baujahr.</translation>
  </message>
  <message>
   <source>When empty, the field named dn.</source>
   <translation>Wenn leer, das Feld namens dn.</translation>
  </message>
  <message>
   <source>When empty, the network's.</source>
   <translation>Wenn leer, der des Netzes.</translation>
  </message>
  <message>
   <source>When empty, the rules of practice take {value}.</source>
   <translation>Bleibt es leer, nehmen die Regeln der Praxis {value}.</translation>
  </message>
  <message>
   <source>When empty, the same as for the network.</source>
   <translation>Wenn leer, dieselbe wie für das Netz.</translation>
  </message>
  <message>
   <source>Where a pressure limit binds, the sizes now keep it at each pipe's own temperature too.</source>
   <translation>Wo eine Druckgrenze maßgebend ist, halten die Nennweiten sie jetzt auch bei der eigenen Temperatur jeder Leitung ein.</translation>
  </message>
  <message>
   <source>Where buildings with a known heat take more or less than estimated, so do their neighbours.</source>
   <translation>Wo Gebäude mit bekannter Wärme mehr oder weniger brauchen als geschätzt, tun es auch ihre Nachbarn.</translation>
  </message>
  <message>
   <source>Where no sizes can work, the design now shows those for the next pressure class.</source>
   <translation>Wo keine Nennweiten genügen, zeigt die Auslegung jetzt die der nächsten Druckstufe.</translation>
  </message>
  <message>
   <source>Where the regulation would go lower, the flow falls instead.</source>
   <translation>Wo die Fahrweise tiefer ginge, sinkt stattdessen der Durchfluss.</translation>
  </message>
  <message>
   <source>Whether it is cheaper than its own heat pump or today's heating is open.</source>
   <translation>Ob es günstiger ist als eine eigene Wärmepumpe oder die heutige Heizung, ist offen.</translation>
  </message>
  <message>
   <source>Whether it is cheaper than {other} is open.</source>
   <translation>Ob es günstiger ist als {other}, ist offen.</translation>
  </message>
  <message>
   <source>Whether it pays at a tariff of {tariff} is open until that is settled.</source>
   <translation>Ob sich das Netz bei einem Tarif von {tariff} rechnet, ist offen, bis das geklärt ist.</translation>
  </message>
  <message>
   <source>Who is left out</source>
   <translation>Wer nicht angeschlossen wird</translation>
  </message>
  <message>
   <source>Who is left out in the area</source>
   <translation>Wer im Gebiet nicht angeschlossen wird</translation>
  </message>
  <message>
   <source>Who is left out of those that count</source>
   <translation>Wer von denen, die zählen, nicht angeschlossen wird</translation>
  </message>
  <message>
   <source>Whom to connect</source>
   <translation>Wer angeschlossen wird</translation>
  </message>
  <message>
   <source>Widen the area to all the buildings that these pipes supply, or choose none.</source>
   <translation>Erweitern Sie das Gebiet auf alle Gebäude, die diese Leitungen versorgen, oder wählen Sie keines.</translation>
  </message>
  <message>
   <source>Widen the area, if this network must supply them.</source>
   <translation>Erweitern Sie das Gebiet, wenn dieses Netz sie versorgen muss.</translation>
  </message>
  <message>
   <source>Widest gap between doubled lines</source>
   <translation>Größter Abstand doppelt gezeichneter Linien</translation>
  </message>
  <message>
   <source>Widest gap between supply and return lines</source>
   <translation>Größter Abstand zwischen Vor- und Rücklauflinie</translation>
  </message>
  <message>
   <source>Winter et al.</source>
   <translation>Winter et al.</translation>
  </message>
  <message>
   <source>With 1, all who join do so at once.</source>
   <translation>Bei 1 schließen sich alle sofort an.</translation>
  </message>
  <message>
   <source>With an annual heat field, the load field must hold the peak. Check LOAD_UNIT.</source>
   <translation>Mit einem Feld der Jahreswärme muss das Lastfeld die Spitzenlast enthalten. Prüfen Sie LOAD_UNIT.</translation>
  </message>
  <message>
   <source>With auto, the DEM, else the lines' Z, else the elevations of the plant and consumers.</source>
   <translation>Bei auto das Geländemodell, sonst die Z-Werte der Linien, sonst die Höhen von {Plant} und Abnehmern.</translation>
  </message>
  <message>
   <source>With auto, they are placed where one pressure zone cannot work or costs more.</source>
   <translation>Mit auto werden sie gesetzt, wo eine Druckzone nicht genügt oder mehr kostet.</translation>
  </message>
  <message>
   <source>With auto, zeros that stand far from all other elevations count as missing.</source>
   <translation>Bei auto gelten Nullen, die weit von allen anderen Höhen entfernt sind, als Fehlwerte.</translation>
  </message>
  <message>
   <source>With its building and pressure holding. Its pump is priced like the plant's. Indicative.</source>
   <translation>Mit Gebäude und Druckhaltung. Ihre Pumpe wird wie die des {Plant}s bepreist. Richtwert.</translation>
  </message>
  <message>
   <source>With its building. Its pumps are priced like the plant's. Indicative.</source>
   <translation>Mit Gebäude. Ihre Pumpen werden wie die des {Plant}s bepreist. Richtwert.</translation>
  </message>
  <message>
   <source>With nominal, flows follow the design temperatures. With delivered, each consumer takes its heat from the water as it arrives.</source>
   <translation>Beim Nenndurchfluss folgen die Durchflüsse den Auslegungstemperaturen. Bei gelieferter Wärme entnimmt jeder Abnehmer seine Wärme dem Wasser, wie es ankommt.</translation>
  </message>
  <message>
   <source>With one field of a corrected estimate of loads, a network now reads the other too.</source>
   <translation>Mit einem Feld einer korrigierten Lastschätzung liest ein Netz nun auch das andere.</translation>
  </message>
  <message>
   <source>With peak loads alone, a building's annual energy is now its own, and no longer depends on its neighbours or on the diversity.</source>
   <translation>Sind nur Spitzenlasten gegeben, hängt die Jahresenergie eines Gebäudes jetzt nicht mehr von seinen Nachbarn oder der Gleichzeitigkeit ab.</translation>
  </message>
  <message>
   <source>With practice, mains have a least size, and sizes never grow along the flow.</source>
   <translation>Mit practice haben Hauptleitungen eine Mindestnennweite, und Nennweiten wachsen nie in Fließrichtung.</translation>
  </message>
  <message>
   <source>With practice, the sizes keep the rules that utilities set, and never grow along the flow. With none, only the hard limits bind, and broken rules are warned of.</source>
   <translation>Mit den Regeln der Praxis halten die Nennweiten ein, was Versorger vorgeben, und wachsen nie in Fließrichtung. Ohne sie gelten nur die harten Grenzen, und vor verletzten Regeln wird gewarnt.</translation>
  </message>
  <message>
   <source>With return, the pump inlet keeps one pressure all year. With free, both plant pressures move with the load.</source>
   <translation>Bei return behält der Pumpeneintritt das ganze Jahr einen Druck. Bei free ändern sich beide Drücke am {Plant} mit der Last.</translation>
  </message>
  <message>
   <source>With standing charges, without tax. Indicative.</source>
   <translation>Mit Grundpreis, netto. Richtwert.</translation>
  </message>
  <message>
   <source>With stations, each zone keeps one pressure at its pump inlet, although the pressure holding is set to follow the load.</source>
   <translation>Mit Stationen hält jede Zone einen festen Druck an ihrem Pumpeneintritt, obwohl die Druckhaltung der Last folgen soll.</translation>
  </message>
  <message>
   <source>With stations, the first of them here, the life-cycle cost would be {value:,.0f}, against {limit:,.0f}. Exchangers: {exchangers}. Boosters: {boosters}.</source>
   <translation>Mit Stationen, deren erste hier stünde, lägen die Lebenszykluskosten bei {value:,.0f} statt {limit:,.0f}. Netztrennungen: {exchangers}. Pumpstationen: {boosters}.</translation>
  </message>
  <message>
   <source>With the pump head of the peak, the differential pressure here is about {value:.2f} bar; {limit:.2f} is needed. Consumers affected: {count}.</source>
   <translation>Mit der Förderhöhe der Spitzenlast beträgt der Differenzdruck hier etwa {value:.2f} bar; nötig sind {limit:.2f}. Betroffene Abnehmer: {count}.</translation>
  </message>
  <message>
   <source>With these stations no pipe sizes can work from here on, where the heights go from {low:.1f} to {high:.1f} m. Even the best need {value:.2f} bar(a), and {limit:.2f} is allowed. {shown}</source>
   <translation>Mit diesen Stationen genügen ab hier keine Nennweiten; die Höhen reichen von {low:.1f} bis {high:.1f} m. Selbst die besten brauchen {value:.2f} bar(a), erlaubt sind {limit:.2f}. {shown}</translation>
  </message>
  <message>
   <source>With what was typed over the estimate, this building takes {value:,.1f} kW and {heat:,.1f} MWh/a.</source>
   <translation>Mit den Eingaben anstelle der Schätzung braucht dieses Gebäude {value:,.1f} kW und {heat:,.1f} MWh/a.</translation>
  </message>
  <message>
   <source>With {lines}, these are not used: {keys}.</source>
   <translation>Mit {lines} bleiben unbenutzt: {keys}.</translation>
  </message>
  <message>
   <source>With {value:,.0f} kW, the existing {DN} {dn:g} would be too fast, or among the steepest on the way to a consumer short of pressure. A new pipe of {length:,.0f} m is laid and priced in its place.</source>
   <translation>Mit {value:,.0f} kW wäre die Bestandsleitung {DN} {dn:g} zu schnell durchströmt oder hätte mit das größte Druckgefälle auf dem Weg zu einem Abnehmer, dem Druck fehlt. An ihrer Stelle wird eine neue Leitung von {length:,.0f} m verlegt und in den Kosten angesetzt.</translation>
  </message>
  <message>
   <source>With {value:,.0f} m³/h of free air, the existing {DN} {dn:g} would be too fast, or among the steepest on the way to a consumer short of pressure. A new pipe of {length:,.0f} m is laid and priced in its place.</source>
   <translation>Mit {value:,.0f} m³/h entspannter Luft wäre die Bestandsleitung {DN} {dn:g} zu schnell durchströmt oder hätte mit das größte Druckgefälle auf dem Weg zu einem Abnehmer, dem Druck fehlt. An ihrer Stelle wird eine neue Leitung von {length:,.0f} m verlegt und in den Kosten angesetzt.</translation>
  </message>
  <message>
   <source>Within the corridor</source>
   <translation>Im Freihaltestreifen</translation>
  </message>
  <message>
   <source>Without PIPES, it first lays a route along STREETS.</source>
   <translation>Ohne PIPES legt es zuerst eine Trasse entlang STREETS.</translation>
  </message>
  <message>
   <source>Without a year of construction, the demand is that of a mixed stock. Buildings: {value:.0f}.</source>
   <translation>Ohne Baujahr gilt der Wärmebedarf eines gemischten Bestands. Gebäude: {value:.0f}.</translation>
  </message>
  <message>
   <source>Without elevations, no slope was checked.</source>
   <translation>Ohne Höhen wurde kein Gefälle geprüft.</translation>
  </message>
  <message>
   <source>Without flow</source>
   <translation>Ohne Abnahme</translation>
  </message>
  <message>
   <source>Without flow the pressure reaches {value:.2f} bar(a), and {product} is rated for {limit:.2f}. Pipes affected: {count}.</source>
   <translation>Ohne Durchfluss erreicht der Druck {value:.2f} bar(a); {product} ist für {limit:.2f} zugelassen. Betroffene Leitungen: {count}.</translation>
  </message>
  <message>
   <source>Without interest, the investment is paid back after {years} years.</source>
   <translation>Ohne Zinsen ist die Investition nach {years} Jahren zurückgezahlt.</translation>
  </message>
  <message>
   <source>Without one, elevations come from Z values or fields.</source>
   <translation>Ohne eines stammen die Höhen aus Z-Werten oder Feldern.</translation>
  </message>
  <message>
   <source>Without protection the pressure here falls to {value:.2f} bar(a); {limit:.2f} is needed.</source>
   <translation>Ohne Absicherung fällt der Druck hier auf {value:.2f} bar(a); nötig sind {limit:.2f}.</translation>
  </message>
  <message>
   <source>Without protection the pressure here reaches {value:.2f} bar(a); {limit:.2f} is allowed.</source>
   <translation>Ohne Absicherung erreicht der Druck hier {value:.2f} bar(a); zulässig sind {limit:.2f}.</translation>
  </message>
  <message>
   <source>Without storeys or a height, the storeys follow the neighbours, the built form or the use. Buildings: {value:.0f}.</source>
   <translation>Ohne Geschosse oder Höhe richten sich die Geschosse nach den Nachbarn, der Bebauung oder der Nutzung. Gebäude: {value:.0f}.</translation>
  </message>
  <message>
   <source>Without these stations the life-cycle cost would be {value:,.0f}, against {limit:,.0f}.</source>
   <translation>Ohne diese Stationen lägen die Lebenszykluskosten bei {value:,.0f} statt {limit:,.0f}.</translation>
  </message>
  <message>
   <source>Wood</source>
   <translation>Holz</translation>
  </message>
  <message>
   <source>Work out the flows in pipes that have their sizes, or in the design</source>
   <translation>Die Ströme in Leitungen mit gegebenen Nennweiten oder in der Auslegung berechnen</translation>
  </message>
  <message>
   <source>Worst consumer</source>
   <translation>Schlechtpunkt</translation>
  </message>
  <message>
   <source>Worst failures</source>
   <translation>Schwerste Ausfälle</translation>
  </message>
  <message>
   <source>Write back</source>
   <translation>Zurückschreiben</translation>
  </message>
  <message>
   <source>Write back the design</source>
   <translation>Auslegung zurückschreiben</translation>
  </message>
  <message>
   <source>Writing failed, and earlier files could not be put back. Move them back, and remove .old from their names: {paths}</source>
   <translation>Das Schreiben ist fehlgeschlagen, und frühere Dateien ließen sich nicht zurücklegen. Verschieben Sie sie zurück und entfernen Sie .old aus ihren Namen: {paths}</translation>
  </message>
  <message>
   <source>Written to the fields hm_… of {layers}. Save or undo each layer's edit.</source>
   <translation>In die Felder hm_… von {layers} geschrieben. Speichern Sie die Änderung jedes Layers oder machen Sie sie rückgängig.</translation>
  </message>
  <message>
   <source>Year</source>
   <translation>Jahr</translation>
  </message>
  <message>
   <source>Year of construction field</source>
   <translation>Feld des Baujahrs</translation>
  </message>
  <message>
   <source>Yearly cost of metering and billing</source>
   <translation>Jährliche Kosten für Messung und Abrechnung</translation>
  </message>
  <message>
   <source>Yearly cost of staff</source>
   <translation>Jährliche Personalkosten</translation>
  </message>
  <message>
   <source>Yearly rise of the conductivity; the mean over the life is used.</source>
   <translation>Jährlicher Anstieg der Leitfähigkeit; verwendet wird das Mittel über die Nutzungsdauer.</translation>
  </message>
  <message>
   <source>Yearly standing charge</source>
   <translation>Jährlicher Grundpreis</translation>
  </message>
  <message>
   <source>Years between numbered phases</source>
   <translation>Jahre zwischen nummerierten Abschnitten</translation>
  </message>
  <message>
   <source>Years to reach that rate</source>
   <translation>Jahre bis zu dieser Quote</translation>
  </message>
  <message>
   <source>You may change its values, but not add fields. Ask the table's owner to add these columns, and then open the project again: {columns}.</source>
   <translation>Sie dürfen seine Werte ändern, aber keine Felder hinzufügen. Bitten Sie den Eigentümer der Tabelle, diese Spalten anzulegen, und öffnen Sie das Projekt dann erneut: {columns}.</translation>
  </message>
  <message>
   <source>Your own prices were not converted. Check that they are in {currency}: {prices}.</source>
   <translation>Ihre eigenen Preise wurden nicht umgerechnet. Prüfen Sie, ob sie in {currency} angegeben sind: {prices}.</translation>
  </message>
  <message>
   <source>Your table of demands lacks these uses, so they keep the built-in figures: {words}.</source>
   <translation>In Ihrer Bedarfstabelle fehlen diese Nutzungen, daher gelten für sie die eingebauten Kennwerte: {words}.</translation>
  </message>
  <message>
   <source>Z values of the lines</source>
   <translation>Z-Werte der Linien</translation>
  </message>
  <message>
   <source>Z values of the pipes</source>
   <translation>Z-Werte der Leitungen</translation>
  </message>
  <message>
   <source>Zone {zone}</source>
   <translation>Zone {zone}</translation>
  </message>
  <message>
   <source>a GeoPackage holds only layers</source>
   <translation>ein GeoPackage nimmt nur Layer auf</translation>
  </message>
  <message>
   <source>a connection fee of {fee}</source>
   <translation>Anschlussbeitrag von {fee}</translation>
  </message>
  <message>
   <source>a database holds only layers</source>
   <translation>eine Datenbank enthält nur Layer</translation>
  </message>
  <message>
   <source>a grant of {share:g} %</source>
   <translation>{share:g} % Förderung</translation>
  </message>
  <message>
   <source>a level tariff, but each year {rises}</source>
   <translation>gleichbleibender Tarif, aber jährlich {rises}</translation>
  </message>
  <message>
   <source>a name</source>
   <translation>einen Namen</translation>
  </message>
  <message>
   <source>a number from {low:g} to {high:g}</source>
   <translation>eine Zahl von {low:g} bis {high:g}</translation>
  </message>
  <message>
   <source>a raster, a view or the file itself needs that name</source>
   <translation>ein Raster, eine Sicht oder die Datei selbst braucht diesen Namen</translation>
  </message>
  <message>
   <source>a year</source>
   <translation>im Jahr</translation>
  </message>
  <message>
   <source>a yearly standing charge of {charge}</source>
   <translation>jährlicher Grundpreis von {charge}</translation>
  </message>
  <message>
   <source>about {amount}</source>
   <translation>rund {amount}</translation>
  </message>
  <message>
   <source>advice is switched off</source>
   <translation>die Hinweise sind ausgeschaltet</translation>
  </message>
  <message>
   <source>all buildings are connected anyway</source>
   <translation>es werden ohnehin alle Gebäude angeschlossen</translation>
  </message>
  <message>
   <source>all pumps at full speed against closed valves</source>
   <translation>alle Pumpen mit voller Drehzahl gegen geschlossene Ventile</translation>
  </message>
  <message>
   <source>all pumps at full speed, at {share:.0f} % load</source>
   <translation>alle Pumpen mit voller Drehzahl, bei {share:.0f} % Last</translation>
  </message>
  <message>
   <source>annual heat given</source>
   <translation>Jahreswärme angegeben</translation>
  </message>
  <message>
   <source>another unit</source>
   <translation>einer anderen Einheit</translation>
  </message>
  <message>
   <source>assumed</source>
   <translation>angenommen</translation>
  </message>
  <message>
   <source>built-in price</source>
   <translation>eingebauter Preis</translation>
  </message>
  <message>
   <source>buried, above or basement. Empty values are buried.</source>
   <translation>erdverlegt, oberirdisch oder Keller. Leere Werte gelten als erdverlegt.</translation>
  </message>
  <message>
   <source>by full-load hours</source>
   <translation>über Vollbenutzungsstunden</translation>
  </message>
  <message>
   <source>centimetres</source>
   <translation>Zentimetern</translation>
  </message>
  <message>
   <source>chiller plant</source>
   <translation>Kältewerk</translation>
  </message>
  <message>
   <source>closed valves</source>
   <translation>geschlossene Ventile</translation>
  </message>
  <message>
   <source>cooling tower plant</source>
   <translation>Rückkühlwerk</translation>
  </message>
  <message>
   <source>east</source>
   <translation>östlich</translation>
  </message>
  <message>
   <source>electricity {rise:+g} %</source>
   <translation>Strom {rise:+g} %</translation>
  </message>
  <message>
   <source>empty</source>
   <translation>leer</translation>
  </message>
  <message>
   <source>estimated from outlines</source>
   <translation>aus Grundrissen geschätzt</translation>
  </message>
  <message>
   <source>feet</source>
   <translation>Fuß</translation>
  </message>
  <message>
   <source>fittings count by their equivalent lengths</source>
   <translation>Formstücke zählen mit ihren äquivalenten Längen</translation>
  </message>
  <message>
   <source>from {inlet}</source>
   <translation>ab {inlet}</translation>
  </message>
  <message>
   <source>fuel for {price} at an efficiency of {share:g} %</source>
   <translation>Brennstoff zu {price} bei {share:g} % Nutzungsgrad</translation>
  </message>
  <message>
   <source>heat and fuels {rise:+g} %</source>
   <translation>Wärme und Brennstoffe {rise:+g} %</translation>
  </message>
  <message>
   <source>heat at the plant for {price}</source>
   <translation>Wärme am {Plant} zu {price}</translation>
  </message>
  <message>
   <source>heating plant</source>
   <translation>Heizwerk</translation>
  </message>
  <message>
   <source>it exists, and HeatMains did not make it</source>
   <translation>die Tabelle gibt es schon, und sie stammt nicht von HeatMains</translation>
  </message>
  <message>
   <source>it has columns that this result lacks, such as “{name}”</source>
   <translation>sie hat Spalten, die diesem Ergebnis fehlen, etwa „{name}“</translation>
  </message>
  <message>
   <source>it is a folder</source>
   <translation>es ist ein Ordner</translation>
  </message>
  <message>
   <source>it is another user's result</source>
   <translation>es ist das Ergebnis eines anderen Benutzers</translation>
  </message>
  <message>
   <source>it is in use</source>
   <translation>die Datei wird gerade verwendet</translation>
  </message>
  <message>
   <source>it is read-only</source>
   <translation>die Datei ist schreibgeschützt</translation>
  </message>
  <message>
   <source>it names no table</source>
   <translation>es ist keine Tabelle genannt</translation>
  </message>
  <message>
   <source>it would change “{name}”</source>
   <translation>das würde „{name}“ verändern</translation>
  </message>
  <message>
   <source>its columns would change, and the view “{name}” needs them</source>
   <translation>die Spalten würden sich ändern, und die Sicht „{name}“ braucht sie</translation>
  </message>
  <message>
   <source>its folder does not exist</source>
   <translation>der Ordner existiert nicht</translation>
  </message>
  <message>
   <source>its name is too long</source>
   <translation>der Name ist zu lang</translation>
  </message>
  <message>
   <source>its own heat pump</source>
   <translation>eine eigene Wärmepumpe</translation>
  </message>
  <message>
   <source>its schema does not exist, or you may not create tables there</source>
   <translation>das Schema gibt es nicht, oder Sie dürfen dort keine Tabellen anlegen</translation>
  </message>
  <message>
   <source>its table “{name}” would be lost</source>
   <translation>die Tabelle „{name}“ darin ginge verloren</translation>
  </message>
  <message>
   <source>kilometres</source>
   <translation>Kilometern</translation>
  </message>
  <message>
   <source>level prices</source>
   <translation>gleichbleibende Preise</translation>
  </message>
  <message>
   <source>millimetres</source>
   <translation>Millimetern</translation>
  </message>
  <message>
   <source>million {currency}</source>
   <translation>Mio. {currency}</translation>
  </message>
  <message>
   <source>neither pipes nor a design to simulate are chosen</source>
   <translation>es sind weder Leitungen noch eine zu simulierende Auslegung gewählt</translation>
  </message>
  <message>
   <source>no</source>
   <translation>nein</translation>
  </message>
  <message>
   <source>no build phase field is chosen</source>
   <translation>es ist kein Feld für den Bauabschnitt gewählt</translation>
  </message>
  <message>
   <source>no building heats with it today</source>
   <translation>kein Gebäude heizt heute damit</translation>
  </message>
  <message>
   <source>no design has been simulated yet</source>
   <translation>es wurde noch keine Auslegung simuliert</translation>
  </message>
  <message>
   <source>no design to simulate is chosen</source>
   <translation>es ist keine Auslegung zum Simulieren gewählt</translation>
  </message>
  <message>
   <source>no dwellings field is chosen</source>
   <translation>es ist kein Feld der Wohnungszahl gewählt</translation>
  </message>
  <message>
   <source>no elevation model is chosen</source>
   <translation>es ist kein Geländemodell gewählt</translation>
  </message>
  <message>
   <source>no existing pipes are chosen</source>
   <translation>es sind keine Bestandsleitungen gewählt</translation>
  </message>
  <message>
   <source>no flow</source>
   <translation>kein Durchfluss</translation>
  </message>
  <message>
   <source>no grant</source>
   <translation>keine Förderung</translation>
  </message>
  <message>
   <source>no groundwater field is chosen</source>
   <translation>es ist kein Feld für Grundwasser gewählt</translation>
  </message>
  <message>
   <source>no known sums are chosen</source>
   <translation>es sind keine bekannten Summen gewählt</translation>
  </message>
  <message>
   <source>no layers are checked for conflicts</source>
   <translation>es werden keine Layer auf Konflikte geprüft</translation>
  </message>
  <message>
   <source>no laying field is chosen</source>
   <translation>es ist kein Feld der Verlegeart gewählt</translation>
  </message>
  <message>
   <source>no pipes are chosen</source>
   <translation>es sind keine Leitungen gewählt</translation>
  </message>
  <message>
   <source>no soil resistivity field is chosen</source>
   <translation>es ist kein Feld für den Bodenwiderstand gewählt</translation>
  </message>
  <message>
   <source>no soil survey is chosen</source>
   <translation>es ist keine Baugrunderkundung gewählt</translation>
  </message>
  <message>
   <source>no stations are chosen or placed</source>
   <translation>es sind keine Stationen gewählt, und es werden keine platziert</translation>
  </message>
  <message>
   <source>no street class field is chosen</source>
   <translation>es ist kein Feld der Straßenklasse gewählt</translation>
  </message>
  <message>
   <source>no streets are chosen</source>
   <translation>es sind keine Straßen gewählt</translation>
  </message>
  <message>
   <source>north</source>
   <translation>nördlich</translation>
  </message>
  <message>
   <source>north-east</source>
   <translation>nordöstlich</translation>
  </message>
  <message>
   <source>north-west</source>
   <translation>nordwestlich</translation>
  </message>
  <message>
   <source>not all rows arrived in the file</source>
   <translation>nicht alle Zeilen sind in der Datei angekommen</translation>
  </message>
  <message>
   <source>not set</source>
   <translation>nicht gesetzt</translation>
  </message>
  <message>
   <source>one of {choices}</source>
   <translation>einen der Werte {choices}</translation>
  </message>
  <message>
   <source>only peak loads given</source>
   <translation>nur Spitzenlasten angegeben</translation>
  </message>
  <message>
   <source>parts and upkeep {rise:+g} %</source>
   <translation>Anlagen und Instandhaltung {rise:+g} %</translation>
  </message>
  <message>
   <source>peak load</source>
   <translation>Spitzenlast</translation>
  </message>
  <message>
   <source>per MWh</source>
   <translation>je MWh</translation>
  </message>
  <message>
   <source>per kW</source>
   <translation>je kW</translation>
  </message>
  <message>
   <source>per m</source>
   <translation>je m</translation>
  </message>
  <message>
   <source>south</source>
   <translation>südlich</translation>
  </message>
  <message>
   <source>south-east</source>
   <translation>südöstlich</translation>
  </message>
  <message>
   <source>south-west</source>
   <translation>südwestlich</translation>
  </message>
  <message>
   <source>standstill</source>
   <translation>Stillstand</translation>
  </message>
  <message>
   <source>the DEM</source>
   <translation>dem Geländemodell</translation>
  </message>
  <message>
   <source>the Z values of the plant and consumers</source>
   <translation>den Z-Werten von {Plant} und Abnehmern</translation>
  </message>
  <message>
   <source>the buildings are not chosen by value</source>
   <translation>die Gebäude werden nicht nach dem Kapitalwert gewählt</translation>
  </message>
  <message>
   <source>the built-in catalogues have no triple pipes</source>
   <translation>die eingebauten Kataloge haben keine Dreifachrohre</translation>
  </message>
  <message>
   <source>the condensate is not pumped</source>
   <translation>das Kondensat wird nicht gepumpt</translation>
  </message>
  <message>
   <source>the condensate is not returned</source>
   <translation>das Kondensat wird nicht zurückgeführt</translation>
  </message>
  <message>
   <source>the consumers are not building outlines</source>
   <translation>die Abnehmer sind keine Gebäudeumrisse</translation>
  </message>
  <message>
   <source>the database has no PostGIS</source>
   <translation>die Datenbank hat kein PostGIS</translation>
  </message>
  <message>
   <source>the elevation field {fields}</source>
   <translation>dem Höhenfeld {fields}</translation>
  </message>
  <message>
   <source>the file that is there cannot be read as {suffix}</source>
   <translation>die vorhandene Datei lässt sich nicht als {suffix} lesen</translation>
  </message>
  <message>
   <source>the gauge pressure replaces it</source>
   <translation>der Überdruck ersetzt es</translation>
  </message>
  <message>
   <source>the hot water heaters have no storage</source>
   <translation>das Warmwasser wird ohne Speicher bereitet</translation>
  </message>
  <message>
   <source>the house stations have a fixed cost or a cost by load</source>
   <translation>die Hausstationen haben feste oder leistungsabhängige Kosten</translation>
  </message>
  <message>
   <source>the households' present heating systems</source>
   <translation>die heutigen Heizungen der Haushalte</translation>
  </message>
  <message>
   <source>the lines' Z values</source>
   <translation>den Z-Werten der Linien</translation>
  </message>
  <message>
   <source>the load curve is not from hourly values</source>
   <translation>die Lastkurve stammt nicht aus Stundenwerten</translation>
  </message>
  <message>
   <source>the load curve is not from the climate</source>
   <translation>die Lastkurve stammt nicht aus dem Klima</translation>
  </message>
  <message>
   <source>the load curve is not the cooling season</source>
   <translation>die Lastkurve ist nicht die Kühlsaison</translation>
  </message>
  <message>
   <source>the loads are not annual</source>
   <translation>die Lasten sind keine Jahreswerte</translation>
  </message>
  <message>
   <source>the pipe cost model is the price per metre</source>
   <translation>das Kostenmodell ist der Preis je Meter</translation>
  </message>
  <message>
   <source>the pipes of {catalogues}</source>
   <translation>die Rohre aus {catalogues}</translation>
  </message>
  <message>
   <source>the plant's pumps have stopped</source>
   <translation>die Pumpen im {Plant} stehen</translation>
  </message>
  <message>
   <source>the pressure holding follows the load</source>
   <translation>die Druckhaltung folgt der Last</translation>
  </message>
  <message>
   <source>the prices “{name}” where none was entered</source>
   <translation>Preisstand „{name}“, wo nichts eingegeben wurde</translation>
  </message>
  <message>
   <source>the pump of station {station} has stopped</source>
   <translation>die Pumpe der Station {station} steht</translation>
  </message>
  <message>
   <source>the regulation is not stepped flow</source>
   <translation>der Durchfluss wird nicht in Stufen geregelt</translation>
  </message>
  <message>
   <source>the renovation rate is 0</source>
   <translation>die Sanierungsrate ist 0</translation>
  </message>
  <message>
   <source>the return temperature is fixed</source>
   <translation>die Rücklauftemperatur ist fest</translation>
  </message>
  <message>
   <source>the simulated load</source>
   <translation>die simulierte Last</translation>
  </message>
  <message>
   <source>the supply temperature is constant</source>
   <translation>die Vorlauftemperatur ist konstant</translation>
  </message>
  <message>
   <source>the tower's basin fixes the pressure</source>
   <translation>das Becken des Kühlturms legt den Druck fest</translation>
  </message>
  <message>
   <source>the traps discharge boiling water</source>
   <translation>die Ableiter schleusen siedendes Wasser aus</translation>
  </message>
  <message>
   <source>the year's lowest load</source>
   <translation>die kleinste Last des Jahres</translation>
  </message>
  <message>
   <source>this format cannot hold a result</source>
   <translation>dieses Format kann kein Ergebnis aufnehmen</translation>
  </message>
  <message>
   <source>this kind of connection cannot hold a result</source>
   <translation>diese Art von Verbindung kann kein Ergebnis aufnehmen</translation>
  </message>
  <message>
   <source>thousand {currency}</source>
   <translation>Tsd. {currency}</translation>
  </message>
  <message>
   <source>today's heating</source>
   <translation>die heutige Heizung</translation>
  </message>
  <message>
   <source>true or false</source>
   <translation>true oder false</translation>
  </message>
  <message>
   <source>u12 cannot exceed u11 or u22. Correct it.</source>
   <translation>u12 kann nicht größer sein als u11 oder u22. Korrigieren Sie den Wert.</translation>
  </message>
  <message>
   <source>west</source>
   <translation>westlich</translation>
  </message>
  <message>
   <source>where {filter}</source>
   <translation>mit {filter}</translation>
  </message>
  <message>
   <source>with fees and standing charges {cost}</source>
   <translation>mit Beitrag und Grundpreis {cost}</translation>
  </message>
  <message>
   <source>with {flow}</source>
   <translation>mit {flow}</translation>
  </message>
  <message>
   <source>works</source>
   <translation>Werk</translation>
  </message>
  <message>
   <source>years</source>
   <translation>Jahre</translation>
  </message>
  <message>
   <source>yes</source>
   <translation>ja</translation>
  </message>
  <message>
   <source>your own catalogue has all the prices</source>
   <translation>Ihr eigener Katalog enthält alle Preise</translation>
  </message>
  <message>
   <source>your own catalogue replaces it</source>
   <translation>Ihr eigener Katalog ersetzt es</translation>
  </message>
  <message>
   <source>your own price</source>
   <translation>Ihr eigener Preis</translation>
  </message>
  <message>
   <source>{amount} million</source>
   <translation>{amount} Mio.</translation>
  </message>
  <message>
   <source>{column} is missing. Fill it in.</source>
   <translation>{column} fehlt. Tragen Sie den Wert ein.</translation>
  </message>
  <message>
   <source>{column} is {value:g}. Enter a number from {low:g} to {high:g}.</source>
   <translation>{column} ist {value:g}. Geben Sie eine Zahl von {low:g} bis {high:g} ein.</translation>
  </message>
  <message>
   <source>{count:,} selected</source>
   <translation>{count:,} gewählt</translation>
  </message>
  <message>
   <source>{count:,} selected, where {filter}</source>
   <translation>{count:,} gewählt, mit {filter}</translation>
  </message>
  <message>
   <source>{count} build phases, the last in year {year}</source>
   <translation>{count} Bauabschnitte, der letzte im Jahr {year}</translation>
  </message>
  <message>
   <source>{count} of {total} consumers ({reasons}). The largest:</source>
   <translation>{count} von {total} Abnehmern ({reasons}). Die größten:</translation>
  </message>
  <message>
   <source>{count} of {total} loads are estimates.</source>
   <translation>Geschätzt sind {count} von {total} Lasten.</translation>
  </message>
  <message>
   <source>{currency} per EUR</source>
   <translation>{currency} je EUR</translation>
  </message>
  <message>
   <source>{figure}, against the first</source>
   <translation>{figure}, gegenüber dem ersten</translation>
  </message>
  <message>
   <source>{figure}, range</source>
   <translation>{figure}, Spanne</translation>
  </message>
  <message>
   <source>{first}; {then}</source>
   <translation>{first}; {then}</translation>
  </message>
  <message>
   <source>{flow:.3g} kg/s at {supply:g} °C cannot give {heat:,.1f} kW without freezing. Check both readings and their units.</source>
   <translation>{flow:.3g} kg/s mit {supply:g} °C können nicht {heat:,.1f} kW abgeben, ohne zu gefrieren. Prüfen Sie beide Messwerte und ihre Einheiten.</translation>
  </message>
  <message>
   <source>{flow:.3g} kg/s at {supply:g} °C cannot take up {heat:,.1f} kW without boiling. Check both readings and their units.</source>
   <translation>{flow:.3g} kg/s mit {supply:g} °C können {heat:,.1f} kW nicht aufnehmen, ohne zu sieden. Prüfen Sie beide Messwerte und ihre Einheiten.</translation>
  </message>
  <message>
   <source>{group} ({count} changed)</source>
   <translation>{group} ({count} geändert)</translation>
  </message>
  <message>
   <source>{heat} sold if all join</source>
   <translation>{heat} Absatz bei Vollanschluss</translation>
  </message>
  <message>
   <source>{heat}, assumed from peak loads at {hours} full-load hours</source>
   <translation>{heat}, angenommen aus Spitzenlasten mit {hours} Vollbenutzungsstunden</translation>
  </message>
  <message>
   <source>{joining} within {years:g} years</source>
   <translation>{joining} nach {years:g} Jahren</translation>
  </message>
  <message>
   <source>{key} ({label}) does not apply to this medium. Leave it out.</source>
   <translation>{key} ({label}) gilt nicht für dieses Medium. Lassen Sie die Angabe weg.</translation>
  </message>
  <message>
   <source>{key} ({label}) has no effect: it does not belong to this job or to this medium.</source>
   <translation>{key} ({label}) hat keine Wirkung: Die Einstellung gehört nicht zu dieser Aufgabe oder zu diesem Medium.</translation>
  </message>
  <message>
   <source>{key} ({label}) is “{value}”. Enter {wanted}.</source>
   <translation>{key} ({label}) ist „{value}“. Geben Sie {wanted} ein.</translation>
  </message>
  <message>
   <source>{key} goes to “{path}” like another output. Choose another name.</source>
   <translation>{key} geht wie eine andere Ausgabe nach „{path}“. Wählen Sie einen anderen Namen.</translation>
  </message>
  <message>
   <source>{key} would overwrite the input “{path}”. Choose another name.</source>
   <translation>{key} würde die Eingabe „{path}“ überschreiben. Wählen Sie einen anderen Namen.</translation>
  </message>
  <message>
   <source>{key} {taken} in place of {sent}</source>
   <translation>{key} {taken} statt {sent}</translation>
  </message>
  <message>
   <source>{label} ({key}) cannot be opened. Choose a layer.</source>
   <translation>{label} ({key}) lässt sich nicht öffnen. Wählen Sie einen Layer.</translation>
  </message>
  <message>
   <source>{label} is now {new}; an earlier version of HeatMains gave {old}.</source>
   <translation>{label}: jetzt {new}; eine frühere Version von HeatMains ergab {old}.</translation>
  </message>
  <message>
   <source>{layers}: edited after {names} was kept. The figures are those of the data as it is now.</source>
   <translation>{layers}: nach dem Merken von {names} bearbeitet. Die Zahlen gelten für die Daten, wie sie jetzt sind.</translation>
  </message>
  <message>
   <source>{layer} ({count} selected)</source>
   <translation>{layer} ({count} gewählt)</translation>
  </message>
  <message>
   <source>{layer} where {filter}</source>
   <translation>{layer} mit {filter}</translation>
  </message>
  <message>
   <source>{length} of street reach {count} consumers. Left out: {rest}.</source>
   <translation>{length} Straße erreichen {count} Abnehmer. Ausgelassen: {rest}.</translation>
  </message>
  <message>
   <source>{length} of trench reach {count} consumers. Left out: {rest}.</source>
   <translation>{length} Trasse erreichen {count} Abnehmer. Ausgelassen: {rest}.</translation>
  </message>
  <message>
   <source>{low} to {high}</source>
   <translation>{low} bis {high}</translation>
  </message>
  <message>
   <source>{medium} cannot be simulated. Design it, with its sizes in DN_FIELD.</source>
   <translation>{medium} lässt sich nicht simulieren. Legen Sie das Netz aus, mit seinen Nennweiten in DN_FIELD.</translation>
  </message>
  <message>
   <source>{names}: kept without the state of the layers, so their present filters and data count. Use and keep a scenario again to have later edits noticed.</source>
   <translation>{names}: ohne den Stand der Layer gemerkt, daher zählen deren jetzige Filter und Daten. Verwenden und merken Sie ein Szenario erneut, damit spätere Änderungen auffallen.</translation>
  </message>
  <message>
   <source>{name} (layer “{layer}”, feature {fid}): {text}</source>
   <translation>{name} (Layer „{layer}“, Objekt {fid}): {text}</translation>
  </message>
  <message>
   <source>{name} (missing)</source>
   <translation>{name} (fehlt)</translation>
  </message>
  <message>
   <source>{name} cuts long texts short. A GeoPackage keeps them.</source>
   <translation>{name} kürzt lange Texte. Ein GeoPackage behält sie.</translation>
  </message>
  <message>
   <source>{name} gets no style file, since “{style}” is yours or would apply to another layer too. Choose another name or a GeoPackage to get one.</source>
   <translation>{name} erhält keine Stildatei, da „{style}“ von Ihnen stammt oder auch für einen anderen Layer gälte. Wählen Sie einen anderen Namen oder ein GeoPackage, um den Stil zu erhalten.</translation>
  </message>
  <message>
   <source>{name} has no rows, and QGIS cannot open this format without any.</source>
   <translation>{name} hat keine Zeilen, und ohne Zeilen kann QGIS dieses Format nicht öffnen.</translation>
  </message>
  <message>
   <source>{name} shows 0 for empty numbers. A GeoPackage keeps them empty.</source>
   <translation>{name} zeigt 0 für leere Zahlen. Ein GeoPackage lässt sie leer.</translation>
  </message>
  <message>
   <source>{name} stands at the plant.</source>
   <translation>{name} liegt am {Plant}.</translation>
  </message>
  <message>
   <source>{plant}, mixed</source>
   <translation>{plant}, gemischt</translation>
  </message>
  <message>
   <source>{pressure} mbar above the air</source>
   <translation>{pressure} mbar Überdruck</translation>
  </message>
  <message>
   <source>{problem} State: {state}.</source>
   <translation>{problem} Betriebszustand: {state}.</translation>
  </message>
  <message>
   <source>{problem} {remedy}</source>
   <translation>{problem} {remedy}</translation>
  </message>
  <message>
   <source>{product} and the rest of its catalogue are rated for {rating:g} °C at most. Lower SUPPLY_TEMP_C or choose another catalogue.</source>
   <translation>{product} und der Rest seines Katalogs sind höchstens für {rating:g} °C zugelassen. Senken Sie SUPPLY_TEMP_C oder wählen Sie einen anderen Katalog.</translation>
  </message>
  <message>
   <source>{product} cannot pass {flow:.3g} kg/s: the flow would choke at {limit:.0f} m/s. The pressures from here on cannot occur.</source>
   <translation>{product} kann {flow:.3g} kg/s nicht durchlassen: Die Strömung würde bei {limit:.0f} m/s sperren. Die Drücke ab hier können nicht auftreten.</translation>
  </message>
  <message>
   <source>{product} has no cost_per_m. Fill it in.</source>
   <translation>{product} hat kein cost_per_m. Tragen Sie den Wert ein.</translation>
  </message>
  <message>
   <source>{product} has no temperature rating, and carries steam of {value:.0f} °C.</source>
   <translation>{product} hat keine Temperaturgrenze und führt Dampf von {value:.0f} °C.</translation>
  </message>
  <message>
   <source>{rate:g} % interest</source>
   <translation>{rate:g} % Zins</translation>
  </message>
  <message>
   <source>{rate:g} % join</source>
   <translation>{rate:g} % Anschlussquote</translation>
  </message>
  <message>
   <source>{share:.0f} % load</source>
   <translation>{share:.0f} % Last</translation>
  </message>
  <message>
   <source>{share} % of the heat rests on guessed storeys.</source>
   <translation>Auf vermuteten Geschosszahlen beruhen {share} % der Wärme.</translation>
  </message>
  <message>
   <source>{share} of production</source>
   <translation>{share} der Erzeugung</translation>
  </message>
  <message>
   <source>{unit} (the curve counts)</source>
   <translation>{unit} (die Kurve gilt)</translation>
  </message>
  <message>
   <source>{use} at the plant</source>
   <translation>{use} am {Plant}</translation>
  </message>
  <message>
   <source>{use} in {street}</source>
   <translation>{use}, {street}</translation>
  </message>
  <message>
   <source>{use} without a place (feature {fid})</source>
   <translation>{use} ohne Lage (Objekt {fid})</translation>
  </message>
  <message>
   <source>{use} {distance} m {direction} of the plant</source>
   <translation>{use} {distance} m {direction} vom {Plant}</translation>
  </message>
  <message>
   <source>{use} {distance} m {direction} of {plant}</source>
   <translation>{use} {distance} m {direction} von {plant}</translation>
  </message>
  <message>
   <source>{value:,.0f} m of existing pipes count without upkeep, insurance or renewal, so the business case is that of the new parts alone.</source>
   <translation>{value:,.0f} m Bestandsleitungen zählen ohne Instandhaltung, Versicherung und Erneuerung. Die Wirtschaftlichkeit gilt daher nur für die neuen Teile.</translation>
  </message>
  <message>
   <source>{value:,.0f} m of pipe lead only to buildings outside the area. They are not sized, priced or checked.</source>
   <translation>{value:,.0f} m Leitung führen nur zu Gebäuden außerhalb des Gebiets. Sie werden weder ausgelegt noch bepreist oder geprüft.</translation>
  </message>
  <message>
   <source>{value:,.0f} m of pipe with a given size carry no flow, and are left out. Under steam they would lose heat and need traps. Pipes affected: {count}.</source>
   <translation>{value:,.0f} m Leitung mit vorgegebener Nennweite führen keinen Durchfluss und bleiben außer Betracht. Unter Dampf würden sie Wärme verlieren und Ableiter brauchen. Betroffene Leitungen: {count}.</translation>
  </message>
  <message>
   <source>{value:,.0f} m of street have no link to the plant's streets and are not used. No building is left out for that. Pieces: {count}; this is the longest.</source>
   <translation>{value:,.0f} m Straße haben keine Verbindung zu den Straßen am {Plant} und werden nicht genutzt. Kein Gebäude entfällt deswegen. Stücke: {count}; dies ist das längste.</translation>
  </message>
  <message>
   <source>{value:,.0f} m of the condensate line have no size, so the least that will do is assumed. The real line is not checked there. Pipes affected: {count}.</source>
   <translation>{value:,.0f} m der Kondensatleitung haben keine Nennweite, daher wird die kleinste ausreichende angenommen. Die wirkliche Leitung ist dort nicht geprüft. Betroffene Leitungen: {count}.</translation>
  </message>
  <message>
   <source>{value:,.0f} of {limit:,.0f} consumers cannot be reached from a plant.</source>
   <translation>{value:,.0f} von {limit:,.0f} Abnehmern sind von keinem {Plant} aus erreichbar.</translation>
  </message>
  <message>
   <source>{value:,.6g} was typed into field {field}, but that field is not chosen, so the network may take another value.</source>
   <translation>In das Feld {field} wurde {value:,.6g} eingetragen, doch dieses Feld ist nicht gewählt. Das Netz rechnet daher womöglich mit einem anderen Wert.</translation>
  </message>
  <message>
   <source>{value:.0f} more findings with the code {code} are not listed.</source>
   <translation>{value:.0f} weitere Befunde mit dem Code {code} sind nicht aufgeführt.</translation>
  </message>
  <message>
   <source>{value:.0f} more places with the code {code} are not listed.</source>
   <translation>{value:.0f} weitere Stellen mit dem Code {code} sind nicht aufgeführt.</translation>
  </message>
  <message>
   <source>{value:.0f} m² of this building's floor lie within another outline and count there.</source>
   <translation>{value:.0f} m² der Nutzfläche dieses Gebäudes liegen in einem anderen Umriss und zählen dort.</translation>
  </message>
  <message>
   <source>{value:.1f} m of this line lie on another line and count once.</source>
   <translation>{value:.1f} m dieser Linie liegen auf einer anderen und zählen einmal.</translation>
  </message>
  <message>
   <source>{value:g}</source>
   <translation>{value:g}</translation>
  </message>
  <message>
   <source>{value} (built in)</source>
   <translation>{value} (hinterlegt)</translation>
  </message>
  <message>
   <source>“{cell}” cannot be copied into a new field. Correct it first.</source>
   <translation>„{cell}“ lässt sich nicht in ein neues Feld kopieren. Korrigieren Sie den Wert zuerst.</translation>
  </message>
  <message>
   <source>“{cell}” in field {field} cannot be used and counts as empty.</source>
   <translation>„{cell}“ im Feld {field} ist nicht verwendbar und gilt als leer.</translation>
  </message>
  <message>
   <source>“{cell}” in field {field} is no clear pipe size, so this existing pipe is not reused.</source>
   <translation>„{cell}“ im Feld {field} ist keine eindeutige Nennweite; die Bestandsleitung wird nicht weiter genutzt.</translation>
  </message>
  <message>
   <source>“{cell}” in field {field} is no clear pipe size, so this pipe is sized as a new one.</source>
   <translation>„{cell}“ im Feld {field} ist keine eindeutige Nennweite; die Leitung wird wie eine neue dimensioniert.</translation>
  </message>
  <message>
   <source>“{cell}” in field {field} names no known heating, or several, and counts as empty.</source>
   <translation>„{cell}“ im Feld {field} nennt keine bekannte Heizung oder mehrere und zählt als leer.</translation>
  </message>
  <message>
   <source>“{cell}” is an outer diameter that the catalogue pe100 lacks. The narrower PE {value:.0f} is taken for it.</source>
   <translation>„{cell}“ ist ein Außendurchmesser, der im Katalog pe100 fehlt. Dafür wird das engere PE {value:.0f} angesetzt.</translation>
  </message>
  <message>
   <source>“{layer}” has the scenario's filter again.</source>
   <translation>„{layer}“ hat wieder den Filter des Szenarios.</translation>
  </message>
  <message>
   <source>“{name}”</source>
   <translation>„{name}“</translation>
  </message>
  <message>
   <source>“{name}” as it exists, without the rules of practice.</source>
   <translation>„{name}“ im Bestand, ohne die Regeln der Praxis.</translation>
  </message>
  <message>
   <source>“{name}” has no sizes. Use it, simulate, and keep it again.</source>
   <translation>„{name}“ hat keine Nennweiten. Verwenden, simulieren und merken Sie es erneut.</translation>
  </message>
  <message>
   <source>“{name}” is a design for another medium. Simulate a copy of the present design?</source>
   <translation>„{name}“ ist eine Auslegung für ein anderes Medium. Eine Kopie der jetzigen Auslegung simulieren?</translation>
  </message>
  <message>
   <source>“{name}” is out of date, and cannot be marked so since another program has changed it. Run it again.</source>
   <translation>„{name}“ ist veraltet und lässt sich nicht so kennzeichnen, weil ein anderes Programm die Datei geändert hat. Rechnen Sie neu.</translation>
  </message>
  <message>
   <source>“{path}” cannot be written ({reason}). {remedy}</source>
   <translation>„{path}“ lässt sich nicht schreiben ({reason}). {remedy}</translation>
  </message>
  <message>
   <source>“{route}” is yours to edit. Press Design when it is right.</source>
   <translation>„{route}“ können Sie jetzt bearbeiten. Klicken Sie danach auf Auslegen.</translation>
  </message>
  <message>
   <source>“{value}” in column {column} can be read in two ways. Set DECIMAL_MARK.</source>
   <translation>„{value}“ in der Spalte {column} lässt sich auf zwei Arten lesen. Setzen Sie DECIMAL_MARK.</translation>
  </message>
  <message>
   <source>“{value}” in column {column} is no number. Correct it.</source>
   <translation>„{value}“ in der Spalte {column} ist keine Zahl. Korrigieren Sie den Wert.</translation>
  </message>
 </context>
</TS>
