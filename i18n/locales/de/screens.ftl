# German, model-translated from ../en/screens.ftl.

screens-near = Meinten Sie „{ $name }“?
screens-no-form = Es gibt kein Formular namens „{ $name }“.
screens-no-field = Das Formular „{ $form }“ hat kein Feld „{ $name }“.
screens-column = „{ $name }“ ist eine ganze Spalte; hier wird eine Zelle gebraucht.
screens-unfit = { $operation } ist auf „{ $name }“ nicht anwendbar.
screens-refused = „{ $name }“ kann diesen Wert nicht aufnehmen.
screens-full = Die Tabelle „{ $name }“ ist voll.
screens-root = Das Wurzelelement muss <{ $name }> sein.
screens-unknown = „{ $name }“ in <{ $element }> ist nicht bekannt.
screens-stray = <{ $name }> gehört nicht in <{ $element }>.
screens-missing = <{ $element }> braucht ein <{ $name }>, das nicht leer ist.
screens-twice = „{ $name }“ ist zweimal angegeben.
screens-order = Die Reihenfolge muss eine ganze Zahl sein.
screens-arguments = Die Argumente von „{ $name }“ passen nicht: { $wanted } in der Signatur, { $given } übergeben.
screens-argument = Argument { $index } fehlt oder hat nicht den Typ, den die Methode braucht.
screens-path = „{ $path }“ ist kein Pfad einer Aktion. Schreiben Sie ihn wie /orders/save, mit ASCII-Buchstaben und Ziffern.
screens-unmapped = Die Struts-Konfiguration hat keine Aktion mit dem Pfad { $path }.
screens-undeclared = Das Signal „{ $name }“ wurde nicht deklariert.
screens-no-forward = Die Aktion hat keine Weiterleitung namens „{ $name }“.
screens-forward-loop = Die Aktionen leiten endlos aneinander weiter.
screens-expired = Diese Seite ist abgelaufen
screens-expired-advice = Es wurde nichts geändert. Öffnen Sie das Formular noch einmal von vorn.
screens-failed = Etwas ist schiefgegangen
screens-failed-advice = Der Server konnte dies nicht abschließen. Gehen Sie zurück und versuchen Sie es erneut.
