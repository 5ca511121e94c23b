# Model-translated.

json-malformed = das ist kein JSON: { $cause }
json-too-many = in Zeile { $line } wird die Grenze von { $limit } Werten überschritten
json-too-deep = in Zeile { $line } sind Werte mehr als { $limit } Ebenen tief verschachtelt
sheet-too-large = die Tabelle überschreitet die Grenze von { $rows } Zeilen, { $columns } Spalten oder { $cells } Zellen
bundle-too-large = die Datei überschreitet die Grenze von { $limit } Zeilen und Platzhaltern
bundle-entry-too-large = `{ $key }` in { $locale } überschreitet mit eingesetzten Verweisen und Varianten die Grenze von { $megabytes } MB oder { $depth } Ebenen
limit-divide-hint = teilen Sie es in kleinere Teile auf
