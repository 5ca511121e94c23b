# Model-translated.

server-cross-site = Dies wurde von einer anderen Website gesendet und deshalb abgelehnt.
server-too-large = Das ist mehr, als der Server auf einmal annimmt.
server-too-slow = Die Übertragung hat zu lange gedauert.
server-unknown-type = Senden Sie Formulardaten oder JSON, und geben Sie das in Content-Type an.
server-malformed = Der Inhalt der Anfrage ist nicht lesbar.
