# Model-translated.

json-malformed = das ist kein JSON: { $cause }
json-too-many = in Zeile { $line } wird die Grenze von { $limit } Werten überschritten
json-too-deep = in Zeile { $line } sind Werte mehr als { $limit } Ebenen tief verschachtelt
sheet-too-large = die Tabelle überschreitet die Grenze von { $rows } Zeilen, { $columns } Spalten oder { $cells } Zellen
bundle-too-large = die Datei überschreitet die Grenze von { $limit } Zeilen und Platzhaltern
bundle-entry-too-large = `{ $key }` in { $locale } überschreitet mit eingesetzten Verweisen und Varianten die Grenze von { $depth } Ebenen oder { $megabytes } MB ({ $all } MB für alle Einträge)
limit-divide-hint = teilen Sie es in kleinere Teile auf
xml-too-large = die Datei überschreitet die Grenze von { $elements } Elementen oder von { $parts } samt Attributen, Kommentaren und Textstücken
project-too-large = mit dieser Datei überschreitet das Projekt die Grenze von { $megabytes } MB, von { $elements } Elementen oder von { $parts } samt Attributen und Textstücken
check-outgrown = mit Teilformularen, Listen, Zeilen und nachgeschlagenem Text überschreitet `{ $form }` hier die Grenze von { $items } Einträgen oder { $megabytes } MB
check-all-outgrown = mit diesem Formular überschreiten die Formulare zusammen die Grenze von { $items } Einträgen oder { $megabytes } MB
import-cli-more = { $count } weitere Dinge wurden ausgelassen und nicht aufgeführt
logic-too-large = ein Ausdruck darf höchstens { $limit } Bytes haben
import-many-attributes = die Tags bis Zeile { $line } haben zu viele Attribute: die Grenze ist eines mit { $limit } oder mehrere mit weniger
import-many-forms = die Seite überschreitet die Grenze von { $limit } Formularen; wählen Sie eines aus
import-repeats = in Zeile { $line } überschreiten die Beschriftungen, Beschreibungen und Listen, auf die Felder verweisen, die Grenze von { $megabytes } MB
import-form-too-large = das Formular würde eine Grenze überschreiten: { $controls } Elemente, { $pixels } px oder { $megabytes } MB
