#!/bin/sh
# Opens FOLDER in VS Code with the extension: the user's own if `code` is on the
# PATH, else code-server on loopback behind a new password.
#
# usage: open.sh VSIX FOLDER CACHE
set -eu
vsix=$1
folder=$(cd "$2" && pwd)
cache=$3

if command -v code >/dev/null; then
  code --install-extension "$vsix" --force
  exec code --new-window "$folder" "$folder/folium.curve"
fi

scripts=$(dirname "$0")
bash "$scripts/install-code-server.sh" "$cache/code-server"
server=$cache/code-server/bin/code-server

export CODE_SERVER_STATE="$cache/run"
settings=$CODE_SERVER_STATE/data/code-server/User/settings.json
mkdir -p "$(dirname "$settings")"
[ -f "$settings" ] || cp "$scripts/code-server-settings.json" "$settings"
"$server" --install-extension "$vsix" --force

# Port 8080 if it is free, else any that is.
port=${PORT:-$(node -e '
  const probe = require("node:net").createServer();
  probe.on("error", () => probe.listen(0, "127.0.0.1"));
  probe.on("listening", () => { console.log(String(probe.address().port)); probe.close(); });
  probe.listen(8080, "127.0.0.1");')}
PASSWORD=$(node -p 'require("node:crypto").randomBytes(12).toString("hex")')
export PASSWORD
unset HASHED_PASSWORD

cat <<MESSAGE

  Open      http://127.0.0.1:$port/
  Password  $PASSWORD

  Start with folium.curve. Ctrl-C stops the editor.

MESSAGE
exec "$server" --auth password --bind-addr "127.0.0.1:$port" --log warn --ignore-last-opened "$folder"
