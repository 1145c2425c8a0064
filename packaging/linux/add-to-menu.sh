#!/bin/sh
# Puts RCT Desk in this user's applications menu. Run it again after moving the folder.
# With --remove, takes it out.
set -eu
here=$(cd "$(dirname "$0")" && pwd)
data=${XDG_DATA_HOME:-$HOME/.local/share}
entry=$data/applications/rctdesk.desktop
icon=$data/icons/hicolor/256x256/apps/rctdesk.png

case ${1:-} in
"") ;;
--remove)
    rm -f "$entry" "$icon"
    echo "RCT Desk is no longer in the menu."
    exit
    ;;
*)
    echo "usage: $0 [--remove]" >&2
    exit 2
    ;;
esac

# A desktop entry escapes twice: within the quotes, and then as a value.
program=$(printf '%s' "$here/rctdesk" | sed 's/["`$\\]/\\&/g; s/\\/\\\\/g; s/%/%%/g')
mkdir -p "$(dirname "$entry")" "$(dirname "$icon")"
cat "$here/rctdesk.png" >"$icon"
{
    grep -v '^Exec=' "$here/rctdesk.desktop"
    printf 'Exec="%s" %%f\n' "$program"
} >"$entry"
echo "RCT Desk is in the menu."
