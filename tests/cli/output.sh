#!/bin/sh
# A run that fails or is interrupted leaves the old output, and nothing else.
# shellcheck source=tests/cli/common.sh
. "${top_srcdir:?}/tests/cli/common.sh"

mkdir kept
echo old >kept/file
is_untouched() {
    [ "$(cat kept/file)" = old ] || die 'the old file is gone'
    [ "$(echo kept/*)" = kept/file ] || die "left behind: $(echo kept/*)"
}
points 2000 >points.txt

{ cat points.txt && echo '1 2 oops'; } >bad.txt
refuses 'bad.txt:2001' eval J --input bad.txt --output kept/file
is_untouched

(ulimit -f 8 && refuses 'cannot write kept/file' eval J --input points.txt --output kept/file)
is_untouched

# The command waits for more input, with its output open, when the signal comes.
mkfifo pipe
for signal in TERM HUP; do
    cylinder eval J --input pipe --output kept/file &
    exec 3>pipe
    cat points.txt >&3
    while [ "$(echo kept/*)" = kept/file ] && kill -0 $!; do sleep 1; done
    kill -s "$signal" $!
    exec 3>&-
    if wait $!; then
        # A signal that was ignored on entry, as under nohup, stays ignored.
        [ "$signal" = HUP ] || die 'the signal did not stop the run'
        echo old >kept/file
    fi
    is_untouched
done

refuses 'cannot write missing/file' eval J 1 2 --output missing/file
refuses 'is the input' eval J --input points.txt --output ./points.txt
if [ -w /dev/full ]; then
    for arguments in 'eval J 1 2' 'eval J --input points.txt' --help; do
        status=0
        # shellcheck disable=SC2086 # a list of words
        cylinder $arguments >/dev/full 2>err || status=$?
        [ "$status" -eq 2 ] || die "$arguments: status $status on a full disk"
        holds err 'cannot write'
    done
fi

# A complete run replaces the file, through a link, and keeps its mode.
chmod 640 kept/file
ln -s kept/file link
cylinder eval J --input points.txt --output link
cylinder eval J --input points.txt | cmp - kept/file
[ -h link ] || die 'the link is gone'
[ -n "$(find kept/file -perm 640)" ] || die 'the mode changed'
