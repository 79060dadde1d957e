;; Merges a draft with its queued strings: UTF-16 to UTF-8, escaped by table, 16 units at a time.
;; memory.ts has the layout and encodings.ts the tables. After an edit, run `npm run assemble`.
;; Loads and stores run past the end of what they copy. Later stores overwrite the excess.
(module
  (import "host" "memory" (memory 1))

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

            ;; Turn $code into its bytes of UTF-8, first byte lowest.
            (block $encoded
              (br_if $encoded (i32.lt_u (local.get $code) (i32.const 0x80)))
              (if (i32.lt_u (local.get $code) (i32.const 0x800))
                (then
                  (local.set $code (i32.or (i32.const 0x80c0) (i32.or
                    (i32.shr_u (local.get $code) (i32.const 6))
                    (i32.shl (i32.and (local.get $code) (i32.const 0x3f)) (i32.const 8)))))
                  (br $encoded)))
              (if (i32.eq (i32.and (local.get $code) (i32.const 0xf800)) (i32.const 0xd800))
                (then
                  (local.set $next (i32.sub (i32.load16_u (local.get $text)) (i32.const 0xdc00)))
                  (if (i32.and
                        (i32.lt_u (local.get $text) (local.get $end))
                        (i32.and
                          (i32.lt_u (local.get $code) (i32.const 0xdc00))
                          (i32.lt_u (local.get $next) (i32.const 0x400))))
                    (then
                      (local.set $text (i32.add (local.get $text) (i32.const 2)))
                      (local.set $code (call $fourBytes (i32.or (local.get $next)
                        (i32.shl (i32.sub (local.get $code) (i32.const 0xd7c0)) (i32.const 10)))))
                      (br $encoded)))
                  ;; Half a pair has no UTF-8.
                  (local.set $code (i32.const 0xfffd))))
              (local.set $code (i32.or
                (i32.or (i32.const 0x8080e0) (i32.shr_u (local.get $code) (i32.const 12)))
                (i32.or
                  (i32.shl (i32.and (local.get $code) (i32.const 0xfc0)) (i32.const 2))
                  (i32.shl (i32.and (local.get $code) (i32.const 0x3f)) (i32.const 16))))))

            ;; Print each byte as the table spells it.
            (loop $bytes
              (local.set $entry (i64.load offset=16 (i32.add (local.get $table)
                (i32.shl (i32.and (local.get $code) (i32.const 0xff)) (i32.const 3)))))
              (i64.store (local.get $to) (local.get $entry))
              (local.set $to
                (i32.add (local.get $to) (i32.wrap_i64 (i64.shr_u (local.get $entry) (i64.const 56)))))
              (br_if $bytes (local.tee $code (i32.shr_u (local.get $code) (i32.const 8)))))

            (br_if $string (i32.ge_u (local.get $text) (local.get $end)))
            ;; Vectors do not pay for the one space between two words of another script.
            (br_if $characters (i32.and (i32.load (local.get $text)) (i32.const 0xff80ff80))))
          (br $vectors)))

      (local.set $text (local.get $end))
      (local.set $note (i32.add (local.get $note) (i32.const 8)))
      (br_if $notes (i32.lt_u (local.get $note) (local.get $lastNote))))
    (local.get $to))

  (func $fourBytes (param $point i32) (result i32)
    (i32.or
      (i32.or
        (i32.or (i32.const 0x808080f0) (i32.shr_u (local.get $point) (i32.const 18)))
        (i32.shr_u (i32.and (local.get $point) (i32.const 0x3f000)) (i32.const 4)))
      (i32.or
        (i32.shl (i32.and (local.get $point) (i32.const 0xfc0)) (i32.const 10))
        (i32.shl (i32.and (local.get $point) (i32.const 0x3f)) (i32.const 24))))))
