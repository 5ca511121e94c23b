# Typed bindings, and forms made from data. Model-translated.

cli-generate = Rust- oder TypeScript-Typen für die Antworten eines Formulars ausgeben
cli-generate-lang = Die Sprache der Typen
bindings-heading = Von `jbml generate` aus dem Formular „{ $form }“ erzeugt. Ändern Sie das Formular, nicht diese Datei.
bindings-answers = Die gültigen Antworten des Formulars „{ $form }“, wie `jbml validate` sie unter `values` ausgibt.
bindings-number = Eine Zahl wie `12.50`, als Text gespeichert, damit keine Ziffer verloren geht.
bindings-one-or-many = Die Antworten von Steuerelementen mit demselben Namen.

## A form from a JSON Schema or a sample record

data-submit = Absenden
data-choose-least = Wählen Sie mindestens { $count }.
data-choose-most = Wählen Sie höchstens { $count }.
data-above = Geben Sie eine Zahl über { $bound } ein.
data-below = Geben Sie eine Zahl unter { $bound } ein.
data-no-fields = die Datei ergibt keine Felder: Erwartet wird ein JSON-Objekt, eine Liste von Objekten oder ein JSON Schema dafür
data-too-large = zu groß für ein Formular: die Grenzen sind { $limit } Eingabefelder und { $schemas } Schemas oder { $megabytes } MB samt allem, was Verweise wiederholen
data-cli-no-forms = `--form` wählt unter den Formularen einer HTML-Seite; eine JSON-Datei ergibt nur eines

## What was left out

data-loss = `{ $path }`: { $reason }
data-cycle = es enthält sich selbst
data-too-deep = es ist zu tief verschachtelt
data-forbidden = das Schema erlaubt keinen Wert
data-reference = `{ $reference }` steht nicht in dieser Datei
data-bad-key = ein Name darf nicht leer sein, keine eckigen Klammern oder Steuerzeichen enthalten und nicht mit einem Leerzeichen beginnen oder enden
data-mixed = die Werte sind verschiedener Art
data-empty-object = keine seiner Eigenschaften ergibt ein Feld
data-nested-array = für eine Liste in einer Liste gibt es kein Steuerelement
data-keyword = die Regel `{ $keyword }`
data-alternatives = die Alternativen von `{ $keyword }` nach der ersten
data-format = die Prüfung des Formats `{ $format }`
data-no-zone = die Zeitzone, die ein Kalender weder annimmt noch liefert
data-list-length = Platz für mehr als { $count } Werte; kopieren Sie dafür ein Feld
data-refused = sein `{ $attribute }`: { $reason }
data-not-loaded = der Wert des Beispiels, der nicht zum Steuerelement passt
data-not-unicode = Buchstaben außerhalb von windows-1252, als das die Datei gelesen wurde; sieht der Text falsch aus, speichern Sie sie als UTF-8
