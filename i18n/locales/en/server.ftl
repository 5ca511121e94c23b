# Hosting forms, publishing, and reading submissions.

server-cross-site = This was posted from another site, so it was refused.
server-too-large = This is more than the server takes at once.
server-too-slow = This took too long to arrive.
server-unknown-type = Send form data or JSON, and say which in Content-Type.
server-malformed = The body of the request cannot be read.
