# Model-translated.

server-cross-site = Se envió desde otro sitio, así que se ha rechazado.
server-too-large = Es más de lo que el servidor admite de una vez.
server-too-slow = Ha tardado demasiado en llegar.
server-unknown-type = Envíe datos de formulario o JSON, e indíquelo en Content-Type.
server-malformed = No se puede leer el cuerpo de la petición.
