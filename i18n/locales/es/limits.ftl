# Model-translated.

json-malformed = esto no es JSON: { $cause }
json-too-many = en la línea { $line } se supera el límite de { $limit } valores
json-too-deep = en la línea { $line } los valores se anidan a más de { $limit } niveles
sheet-too-large = la tabla supera el límite de { $rows } filas, { $columns } columnas o { $cells } celdas
bundle-too-large = el archivo supera el límite de { $limit } líneas y marcadores
bundle-entry-too-large = `{ $key }` en { $locale } supera el límite de { $depth } niveles o { $megabytes } MB ({ $all } MB entre todas las entradas) al insertar sus referencias y variantes
limit-divide-hint = divídelo en partes más pequeñas
xml-too-large = el archivo supera el límite de { $elements } elementos, o de { $parts } con atributos, comentarios y tramos de texto
project-too-large = con este archivo, el proyecto supera el límite de { $megabytes } MB, de { $elements } elementos, o de { $parts } con atributos y tramos de texto
check-outgrown = con sus subformularios, listas, filas y textos consultados, `{ $form }` supera aquí el límite de { $items } elementos o { $megabytes } MB
check-all-outgrown = con este formulario, el conjunto de formularios supera el límite de { $items } elementos o { $megabytes } MB
import-cli-more = se omitieron { $count } cosas más, que no se enumeran
logic-too-large = una expresión puede tener { $limit } bytes como máximo
import-many-attributes = las etiquetas hasta la línea { $line } tienen demasiados atributos: el límite es una con { $limit }, o varias con menos
import-many-forms = la página supera el límite de { $limit } formularios; elige uno
import-repeats = en la línea { $line }, las etiquetas, descripciones y listas a las que remiten los campos superan el límite de { $megabytes } MB
import-form-too-large = el formulario superaría un límite: { $controls } controles, { $pixels } px o { $megabytes } MB
