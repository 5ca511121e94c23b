# Sourced by scripts/deb.

# Prints every crate that is linked into the programs, and then each distinct licence file of theirs once.
third_party_licenses() {
  host=$(rustc -vV | sed -n 's/^host: //p')
  linked=$(cargo tree --locked --package jbml --edges normal,no-proc-macro --prefix none --format '{p}')
  crates=$(cargo metadata --locked --format-version 1 --filter-platform "$host" | jq -r --arg linked "$linked" '
    ($linked | split("\n") | map(split(" ")[:2] | join(" "))) as $linked
    | .packages[] | select(.source and ("\(.name) v\(.version)" | IN($linked[])))
    | [(.manifest_path | rtrimstr("/Cargo.toml")), "\(.name) \(.version): \(.license // "see its licence file")"
       + (if .authors == [] then "" else "; by \(.authors | map(sub(" *<.*"; "")) | join(", "))" end)]
    | @tsv')
  printf 'The Rust crates in jbml and jbml-designer. Cargo gets the source of each by its name and version.\n\n'
  printf '%s\n' "$crates" | cut -f 2
  printf '%s\n' "$crates" | cut -f 1 | tr '\n' '\0' |
    xargs -0 sh -c 'find "$@" -type f \( -iname "licen[cs]e*" -o -iname "copying*" -o -iname "copyright*" \
      -o -iname "notice*" -o -ipath "*/licenses/*" -o -path "*/fonts/*.txt" \) ! -name "*.rs" -exec sha256sum {} +' find |
    LC_ALL=C sort | awk -v registry="$(dirname "$(printf '%s\n' "$crates" | head -n 1 | cut -f 1)")/" '
      function text() { print ""; while ((getline line < file) > 0) print line; close(file) }
      $1 != sum { if (file) text(); print "\n" "========"; sum = $1 }
      { file = substr($0, 67); print "From " (index(file, registry) == 1 ? substr(file, length(registry) + 1) : file) }
      END { text() }'
}
