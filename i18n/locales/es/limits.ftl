# Model-translated.

json-malformed = esto no es JSON: { $cause }
json-too-many = en la línea { $line } se supera el límite de { $limit } valores
json-too-deep = en la línea { $line } los valores se anidan a más de { $limit } niveles
sheet-too-large = la tabla supera el límite de { $rows } filas, { $columns } columnas o { $cells } celdas
bundle-too-large = el archivo supera el límite de { $limit } líneas y marcadores
bundle-entry-too-large = `{ $key }` en { $locale } supera el límite de { $megabytes } MB o { $depth } niveles al insertar sus referencias y variantes
limit-divide-hint = divídelo en partes más pequeñas
