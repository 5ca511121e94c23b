# Spanish, model-translated from ../en/screens.ftl.

screens-near = ¿Quiso decir «{ $name }»?
screens-no-form = No hay ningún formulario llamado «{ $name }».
screens-no-field = El formulario «{ $form }» no tiene el campo «{ $name }».
screens-column = «{ $name }» es una columna entera, y aquí se necesita una celda.
screens-unfit = { $operation } no se aplica a «{ $name }».
screens-refused = «{ $name }» no admite este valor.
screens-full = La tabla «{ $name }» está llena.
screens-root = El elemento raíz debe ser <{ $name }>.
screens-unknown = No se conoce «{ $name }» en <{ $element }>.
screens-stray = <{ $name }> no puede estar en <{ $element }>.
screens-missing = <{ $element }> necesita un <{ $name }> que no esté vacío.
screens-twice = «{ $name }» aparece dos veces.
screens-order = El orden debe ser un número entero.
screens-arguments = Los argumentos de «{ $name }» no coinciden: { $wanted } en su firma y { $given } disponibles.
screens-argument = Falta el argumento { $index }, o no es del tipo que necesita el método.
screens-path = «{ $path }» no es la ruta de una acción. Escriba una como /orders/save, con letras ASCII y cifras.
screens-unmapped = La configuración de Struts no tiene ninguna acción con la ruta { $path }.
screens-undeclared = La señal «{ $name }» no se ha declarado.
screens-no-forward = La acción no tiene ningún reenvío llamado «{ $name }».
screens-forward-loop = Las acciones se reenvían unas a otras sin fin.
screens-expired = Esta página ha caducado
screens-expired-advice = No se ha cambiado nada. Vuelva a abrir el formulario desde el principio.
screens-failed = Algo ha fallado
screens-failed-advice = El servidor no ha podido terminar. Vuelva atrás e inténtelo de nuevo.
