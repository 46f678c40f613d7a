#!/usr/bin/env bash
# Puts back exactly the values that setup_env.sh found, last change first.
trap '' INT TERM HUP
# shellcheck source-path=SCRIPTDIR source=common.sh
. "$(dirname "$0")/common.sh"

[[ -e $SAVED ]] || exit 0
left=''
while IFS=$'\t' read -r file old; do
  current=$(cat "$file" 2>/dev/null || true)
  if [[ $current == "$old" || $current == *"[$old]"* ]]; then continue; fi
  echo "$old" 2>/dev/null >"$file" || left=$file$'\t'$old$'\n'$left
done < <(tac "$SAVED")

if [[ -n $left ]]; then
  printf %s "$left" >"$SAVED"
  die "could not restore the settings that are left in $SAVED" 'Fix: sudo scripts/teardown_env.sh'
fi
rm "$SAVED"
say 'host restored'
