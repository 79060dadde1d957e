;; Merges a draft with its queued strings: UTF-16 to UTF-8, escaped by table, 16 units at a time.
;; memory.ts has the layout and encodings.ts the tables. After an edit, run `npm run assemble`.
;; Loads and stores run past the end of what they copy. Later stores overwrite the excess.
(module
  (import "host" "memory" (memory 1))
  (import "host" "utf8" (global $utf8 i32))
  ;; This table and those after it are for URLs, and so escape what is not ASCII.
  (import "host" "pathTable" (global $pathTable i32))
  (import "host" "shuffles" (global $shuffles i32))

  (func (export "merge")
    (param $note i32) (param $lastNote i32) (param $text i32) (param $to i32) (result i32)
    (local $from i32) (local $until i32) (local $next i32)
    (local $table i32) (local $end i32) (local $count i32) (local $code i32)
    (local $plain v128) (local $chars v128) (local $entry i64)

    (loop $notes
      ;; Copy the draft up to this string's place.
      (local.set $until (i32.load (local.get $note)))
      (local.set $next (i32.add (local.get $to) (i32.sub (local.get $until) (local.get $from))))
      (loop $draft
        (v128.store (local.get $to) (v128.load (local.get $from)))
        (v128.store offset=16 (local.get $to) (v128.load offset=16 (local.get $from)))
        (v128.store offset=32 (local.get $to) (v128.load offset=32 (local.get $from)))
        (v128.store offset=48 (local.get $to) (v128.load offset=48 (local.get $from)))
        (local.set $to (i32.add (local.get $to) (i32.const 64)))
        (local.set $from (i32.add (local.get $from) (i32.const 64)))
        (br_if $draft (i32.lt_u (local.get $from) (local.get $until))))
      (local.set $from (local.get $until))
      (local.set $to (local.get $next))

      (local.set $table (i32.load16_u offset=4 (local.get $note)))
      (local.set $plain (v128.load (local.get $table)))
      (local.set $end
        (i32.add (local.get $text) (i32.shl (i32.load16_u offset=6 (local.get $note)) (i32.const 1))))

      (block $string
        (loop $vectors
          ;; Narrow 16 units to bytes, with 0x80 for any beyond ASCII, and store them as they are.
          (local.set $chars
            (i8x16.narrow_i16x8_u
              (i16x8.min_u (v128.load (local.get $text)) (i16x8.splat (i32.const 0x80)))
              (i16x8.min_u (v128.load offset=16 (local.get $text)) (i16x8.splat (i32.const 0x80)))))
          (v128.store (local.get $to) (local.get $chars))

          ;; Count those that may stay: a low nibble picks a byte of $plain, a high nibble its bit.
          (local.set $count
            (i32.ctz (i32.or (i32.const 0x10000) (i8x16.bitmask (i8x16.eq
              (i8x16.splat (i32.const 0))
              (v128.and
                (i8x16.swizzle
                  (local.get $plain)
                  (v128.and (local.get $chars) (i8x16.splat (i32.const 15))))
                (i8x16.swizzle
                  (v128.const i8x16 1 2 4 8 16 32 64 128 0 0 0 0 0 0 0 0)
                  (i8x16.shr_u (local.get $chars) (i32.const 4)))))))))

          (local.set $next (i32.shr_u (i32.sub (local.get $end) (local.get $text)) (i32.const 1)))
          (if (i32.ge_u (local.get $count) (local.get $next))
            (then
              (local.set $to (i32.add (local.get $to) (local.get $next)))
              (br $string)))
          ;; A branch, not an addition of $count, so that the next load need not wait for it.
          (if (i32.eq (local.get $count) (i32.const 16))
            (then
              (local.set $to (i32.add (local.get $to) (i32.const 16)))
              (local.set $text (i32.add (local.get $text) (i32.const 32)))
              (br $vectors)))
          (local.set $to (i32.add (local.get $to) (local.get $count)))
          (local.set $text (i32.add (local.get $text) (i32.shl (local.get $count) (i32.const 1))))

          (loop $characters
            (local.set $code (i32.load16_u (local.get $text)))
            (local.set $text (i32.add (local.get $text) (i32.const 2)))
            (local.set $next (i32.load16_u (local.get $text)))

            ;; In a path, an escape such as %20 is one already.
            (if (i32.eq (local.get $code) (i32.const 0x25))
              (then
                (if (i32.and
                      (i32.and
                        (i32.eq (local.get $table) (global.get $pathTable))
                        (i32.lt_u (i32.add (local.get $text) (i32.const 2)) (local.get $end)))
                      (i32.and
                        (call $isHexDigit (local.get $next))
                        (call $isHexDigit (i32.load16_u offset=2 (local.get $text)))))
                  (then
                    (i32.store8 (local.get $to) (local.get $code))
                    (local.set $to (i32.add (local.get $to) (i32.const 1)))
                    (br $vectors)))))

            ;; Turn $code into its bytes of UTF-8, first byte lowest.
            (if (i32.and
                  (i32.lt_u (local.get $text) (local.get $end))
                  (i32.and
                    (i32.eq (i32.and (local.get $code) (i32.const 0xfc00)) (i32.const 0xd800))
                    (i32.eq (i32.and (local.get $next) (i32.const 0xfc00)) (i32.const 0xdc00))))
              (then
                (local.set $text (i32.add (local.get $text) (i32.const 2)))
                (local.set $code (i32.sub
                  (i32.add (i32.shl (local.get $code) (i32.const 10)) (local.get $next))
                  (i32.const 0x35fdc00)))
                (local.set $code (i32.or
                  (i32.or
                    (i32.or (i32.const 0x808080f0) (i32.shr_u (local.get $code) (i32.const 18)))
                    (i32.shr_u (i32.and (local.get $code) (i32.const 0x3f000)) (i32.const 4)))
                  (i32.or
                    (i32.shl (i32.and (local.get $code) (i32.const 0xfc0)) (i32.const 10))
                    (i32.shl (i32.and (local.get $code) (i32.const 0x3f)) (i32.const 24))))))
              (else
                (local.set $next (i32.add (global.get $utf8) (i32.shl (local.get $code) (i32.const 2))))
                (if (i32.eqz (i32.load (local.get $next)))
                  (then (i32.store (local.get $next) (call $entryOfUnit (local.get $code)))))
                (local.set $code (i32.and (i32.const 0xffffff) (i32.load (local.get $next))))))

            ;; Print each byte as the table spells it.
            (loop $bytes
              (local.set $entry (i64.load offset=16 (i32.add (local.get $table)
                (i32.shl (i32.and (local.get $code) (i32.const 0xff)) (i32.const 3)))))
              (i64.store (local.get $to) (local.get $entry))
              (local.set $to
                (i32.add (local.get $to) (i32.wrap_i64 (i64.shr_u (local.get $entry) (i64.const 56)))))
              (br_if $bytes (local.tee $code (i32.shr_u (local.get $code) (i32.const 8)))))

            (br_if $string (i32.ge_u (local.get $text) (local.get $end)))
            (br_if $vectors (i32.eqz (i32.and (i32.load (local.get $text)) (i32.const 0xff80ff80))))
            (br_if $characters (i32.ge_u (local.get $table) (global.get $pathTable)))

            ;; Text in another script. Its units vary in length, so they are looked up, not branched on.
            (local.set $next (global.get $utf8))
            (loop $units
              (local.set $code (i32.load
                (i32.add (local.get $next) (i32.shl (i32.load16_u (local.get $text)) (i32.const 2)))))
              (br_if $characters (i32.lt_u (local.get $code) (i32.const 0x1000000)))
              (i32.store (local.get $to) (local.get $code))
              (local.set $to (i32.add (local.get $to) (i32.shr_u (local.get $code) (i32.const 24))))
              (local.set $text (i32.add (local.get $text) (i32.const 2)))
              (br_if $units (i32.lt_u (local.get $text) (local.get $end)))))))

      (local.set $text (local.get $end))
      (local.set $note (i32.add (local.get $note) (i32.const 8)))
      (br_if $notes (i32.lt_u (local.get $note) (local.get $lastNote))))
    (local.get $to))

  (func $isHexDigit (param $unit i32) (result i32)
    (i32.or
      (i32.lt_u (i32.sub (local.get $unit) (i32.const 0x30)) (i32.const 10))
      (i32.lt_u (i32.sub (i32.or (local.get $unit) (i32.const 0x20)) (i32.const 0x61)) (i32.const 6))))

  ;; The UTF-8 table gets a unit's entry when the unit is first met, which spares a new process the
  ;; filling of it all. An entry with no count of bytes is never just copied.
  (func $entryOfUnit (param $unit i32) (result i32)
    (local $middle i32) (local $last i32)

    (if (i32.lt_u (local.get $unit) (i32.const 0x80)) (then (return (local.get $unit))))
    ;; Half a surrogate pair prints as U+FFFD.
    (if (i32.eq (i32.and (local.get $unit) (i32.const 0xf800)) (i32.const 0xd800))
      (then (return (i32.const 0xbdbfef))))
    (local.set $middle (i32.and (i32.shr_u (local.get $unit) (i32.const 6)) (i32.const 0x3f)))
    (local.set $last (i32.and (local.get $unit) (i32.const 0x3f)))
    (if (i32.lt_u (local.get $unit) (i32.const 0x800))
      (then (return (i32.or
        (i32.or (i32.const 0x020080c0) (local.get $middle))
        (i32.shl (local.get $last) (i32.const 8))))))
    (i32.or
      (i32.or (i32.const 0x038080e0) (i32.shr_u (local.get $unit) (i32.const 12)))
      (i32.or (i32.shl (local.get $middle) (i32.const 8)) (i32.shl (local.get $last) (i32.const 16)))))

  ;; Turns what `merge` wrote, which is valid UTF-8, back into UTF-16. Gives the end of that.
  (func (export "widen") (param $from i32) (param $end i32) (param $to i32) (result i32)
    (local $bytes v128) (local $first v128) (local $two v128) (local $three v128)
    (local $isLow v128) (local $kept i32)

    (loop $vectors
      (local.set $bytes (v128.load (local.get $from)))
      (if (i32.and
            (i32.eqz (i8x16.bitmask (local.get $bytes)))
            (i32.lt_u (i32.add (local.get $from) (i32.const 16)) (local.get $end)))
        (then
          (v128.store (local.get $to) (i16x8.extend_low_i8x16_u (local.get $bytes)))
          (v128.store offset=16 (local.get $to) (i16x8.extend_high_i8x16_u (local.get $bytes)))
          (local.set $from (i32.add (local.get $from) (i32.const 16)))
          (local.set $to (i32.add (local.get $to) (i32.const 32)))
          (br $vectors)))

      ;; Read each of eight bytes as if a character of two bytes, or of three, began with it.
      (local.set $first (i16x8.extend_low_i8x16_u (local.get $bytes)))
      (local.set $two (v128.or
        (i16x8.shl (v128.and (local.get $first) (i16x8.splat (i32.const 0x1f))) (i32.const 6))
        (v128.and (v128.load8x8_u offset=1 (local.get $from)) (i16x8.splat (i32.const 0x3f)))))
      (local.set $three (v128.or
        (i16x8.shl (local.get $two) (i32.const 6))
        (v128.and (v128.load8x8_u offset=2 (local.get $from)) (i16x8.splat (i32.const 0x3f)))))
      ;; Of a character of four bytes, the first gives the high surrogate and the second the low.
      (local.set $isLow (i16x8.gt_s
        (v128.load8x8_u (i32.sub (local.get $from) (i32.const 1)))
        (i16x8.splat (i32.const 0xef))))
      (local.set $bytes
        (v128.bitselect
          (v128.bitselect (local.get $three) (local.get $two)
            (i16x8.gt_s (local.get $first) (i16x8.splat (i32.const 0xdf))))
          (local.get $first)
          (i16x8.gt_s (local.get $first) (i16x8.splat (i32.const 0x7f)))))
      (if (v128.any_true (v128.or (local.get $isLow)
            (i16x8.gt_s (local.get $first) (i16x8.splat (i32.const 0xef)))))
        (then (local.set $bytes
          (v128.bitselect
            (v128.or (i16x8.splat (i32.const 0xdc00))
              (v128.and (local.get $three) (i16x8.splat (i32.const 0x3ff))))
            (v128.bitselect
              (i16x8.add (i16x8.splat (i32.const 0xd7c0))
                (i16x8.shr_u (v128.and (local.get $three) (i16x8.splat (i32.const 0x7fff))) (i32.const 4)))
              (local.get $bytes)
              (i16x8.gt_s (local.get $first) (i16x8.splat (i32.const 0xef))))
            (local.get $isLow)))))

      ;; Keep the units of those bytes that do begin one, and move them together.
      (local.set $kept (i16x8.bitmask (v128.or (local.get $isLow) (i16x8.ne
        (v128.and (local.get $first) (i16x8.splat (i32.const 0xc0)))
        (i16x8.splat (i32.const 0x80))))))
      (v128.store (local.get $to) (i8x16.swizzle (local.get $bytes)
        (v128.load (i32.add (global.get $shuffles) (i32.shl (local.get $kept) (i32.const 4))))))
      (local.set $to (i32.add (local.get $to) (i32.shl (i32.popcnt (local.get $kept)) (i32.const 1))))
      (local.set $from (i32.add (local.get $from) (i32.const 8)))
      (br_if $vectors (i32.lt_u (local.get $from) (local.get $end))))

    ;; The last eight bytes may reach past the end.
    (i32.sub (local.get $to) (i32.shl
      (i32.popcnt (i32.shr_u (local.get $kept)
        (i32.sub (i32.add (local.get $end) (i32.const 8)) (local.get $from))))
      (i32.const 1)))))
