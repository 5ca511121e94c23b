# Sourced by the other scripts: finds out what the machine lacks, and installs it or names it.

# What the window loads at run time. Nothing but a C linker is needed to build.
DISPLAY_PACKAGES="libx11-6 libx11-xcb1 libxcb1 libxcursor1 libxi6 libxrender1 libxkbcommon0 libxkbcommon-x11-0
  libwayland-client0 libwayland-egl1 libgl1 libegl1 libgl1-mesa-dri libfontconfig1"
# What scripts/deb runs.
DEB_TOOLS="dpkg-shlibdeps:dpkg-dev jq:jq"

has() {
  command -v "$1" >/dev/null 2>&1
}

# Each argument is a Debian package, or PROGRAM:PACKAGE where having that program from anywhere will do.
missing_packages() {
  for need in "$@"; do
    case $need in
      *:*) has "${need%%:*}" || printf '%s ' "${need#*:}" ;;
      *) ! has dpkg-query || dpkg-query -W -f '${Status}' "$need" 2>/dev/null | grep -q 'ok installed' ||
        printf '%s ' "$need" ;;
    esac
  done
}

as_root() {
  if [ "$(id -u)" = 0 ]; then
    "$@"
  elif [ -t 0 ]; then
    sudo "$@"
  else
    sudo -n "$@"
  fi
}

# Fails, after naming them, if some of the packages are missing and cannot be installed.
ensure_packages() {
  missing=$(missing_packages "$@")
  [ -n "$missing" ] || return 0
  if has apt-get; then
    echo "Installing $missing" >&2
    # One unreachable source fails the update, though the others may have all that we need.
    as_root apt-get update -qq || true
    # shellcheck disable=SC2086
    as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends $missing && return 0
  fi
  echo "Please install these packages (the names are Debian's): $missing" >&2
  return 1
}

# Wherever cargo is set to build.
target_folder() {
  cargo metadata --no-deps --format-version 1 | sed 's/.*"target_directory":"\([^"]*\)".*/\1/'
}

ensure_rust() {
  has cargo || PATH="${CARGO_HOME:-$HOME/.cargo}/bin:$PATH"
  has cargo && return 0
  echo "Please install Rust, for example from https://rustup.rs" >&2
  return 1
}
