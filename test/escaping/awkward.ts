/** Pieces of text that mean something in HTML, a URL, a script or a style sheet. */
export const FRAGMENTS = [
  ...'"\'`<>&=/\\(){}[];:,#?%+-*$@! \t\n\r\f\0\u2028\u2029\u00a0é😀',
  ...['</script>', '</style>', '</title>', '</textarea>', '<script>', '<!--', '-->', ']]>'],
  ...['script', 'style', '/script', '!--', '/*', '*/', '//', '${', '\\u0022', '\\22 ', '\\\\'],
  ...['&quot;', 'quot;', '#39;', '&#x27;', '%27', '%22', '%5c', '%0a'],
  ...['javascript:', ' JaVaScRiPt:', 'java\tscript:', 'data:text/html,', 'url(', 'expression('],
  ...['ran()', ';ran();', ' onclick=ran() ', '<img src=x onerror=ran()>', 'ran``', 'a', '1'],
];

/** Whole strings, each of which would call `ran` from some place if it were printed as it is. */
export const PAYLOADS = [
  '<script>ran()</script>',
  '</script><script>ran()</script>',
  '</title></textarea></style><img src=x onerror=ran()>',
  '<!--<script>',
  '" autofocus onfocus="ran()',
  "' autofocus onfocus='ran()",
  'x autofocus onfocus=ran()',
  '");ran();("',
  "');ran();('",
  '\\");ran();//',
  '&quot;);ran();//',
  '%27);ran();//',
  '${ran()}`+ran()+`',
  '/;ran();/',
  '*/ran()/*\nran()\u2028ran()',
  'javascript:ran()',
  '"}body{display:none}a{b:"',
  'a+b & c=d?e#f %41 \\41 é😀\t\u2029',
];
