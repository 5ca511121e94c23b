# Typed bindings. Model-translated.

cli-generate = Rust- oder TypeScript-Typen für die Antworten eines Formulars ausgeben
cli-generate-lang = Die Sprache der Typen
bindings-heading = Von `jbml generate` aus dem Formular „{ $form }“ erzeugt. Ändern Sie das Formular, nicht diese Datei.
bindings-answers = Die gültigen Antworten des Formulars „{ $form }“, wie `jbml validate` sie unter `values` ausgibt.
bindings-number = Eine Zahl wie `12.50`, als Text gespeichert, damit keine Ziffer verloren geht.
bindings-one-or-many = Die Antworten von Steuerelementen mit demselben Namen.
