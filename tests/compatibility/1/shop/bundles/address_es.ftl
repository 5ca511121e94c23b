city =
    .label = Población
street =
    .label = Calle
