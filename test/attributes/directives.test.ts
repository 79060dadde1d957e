import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { engineWith, table } from './support.ts';

describe('markup is printed as it was written', () => {
  table([
    [
      `<P  ID=a class='b' G-IF="true"\r\n  hidden >&nbsp;&amp</P >`,
      `<P  ID=a class='b'\r\n  hidden >&nbsp;&amp</P >`,
    ],
    ['<br g-if="true"><br g-if="true"/><img g-if=true src=a />', '<br><br/><img src=a />'],
    ['<a g-if="true"id="a"></a><img src=a g-if="true"/>', '<a id="a"></a><img src="a"/>'],
    [
      '<svg><path g-att-viewBox="0 1" /><text g-inner-text="a"/></svg>',
      '<svg><path viewBox="0 1" /><text>a</text></svg>',
    ],
    [
      '<ul><li g-outer-repeat="[[ .Items ]]" g-inner-text="[[ . ]]">x<li g-ignore><ul><li>y</ul>z</ul>',
      '<ul><li>a<li>b</ul>',
    ],
    [
      '<table><tr g-if="false"><td><p>a<td>b<tr><td g-inner-text="c">d</table>',
      '<table><tr><td>c</table>',
    ],
    ['<p g-if="false">a<div>b</div><dl><dt g-ignore>c<dd>d</dl>', '<div>b</div><dl><dd>d</dl>'],
    ['<div g-if="false"><div></div>a</div>b', 'b'],
    [
      '<script>a = [[b]]; c = "<b g-ignore>{{d}}"</script>',
      '<script>a = [[b]]; c = "<b g-ignore>{{d}}"</script>',
    ],
    ['<!-- <b g-nope> [[ -->{{.Name}} {{ <b>}}</b>', '{{.Name}} {{ <b>}}</b>'],
    [
      `<a data-a="[[1,2],[3]]" data-b='[["a", "b"]]'></a>`,
      `<a data-a="[[1,2],[3]]" data-b='[["a", "b"]]'></a>`,
    ],
    [
      '<b g-inner-text="short" data-g-inner-text="long"></b><i data-g-if="true" g-if="false"></i>',
      '<b>long</b><i></i>',
    ],
  ]);
});

describe('content', () => {
  table([
    ['<b g-inner-text="[[ .Name ]]">a<i>b</i></b>', '<b>&lt;Ann&gt;</b>'],
    ['<b g-inner-text="<a> &amp; [[ .Age ]]"></b>', '<b>&lt;a&gt; &amp; 30</b>'],
    ['<b g-inner-text>a</b><b g-inner-text="[[ .Nope ]]">a</b>', '<b></b><b></b>'],
    ['<b g-inner-text="[[ .Trusted ]]"></b>', '<b><b>a</b></b>'],
    ['<b g-outer-text="[[ .Name ]]!">a</b>', '&lt;Ann&gt;!'],
    ['<p g-inner-html="&lt;i>[[ .Markup ]]</i>[[ .Nil ]]">a</p>', '<p><i><b>"a"</b></i></p>'],
    [
      '<title g-inner-text="[[ .Name ]]">a</title><textarea>[[ .Name ]]</textarea>',
      '<title>&lt;Ann&gt;</title><textarea>&lt;Ann&gt;</textarea>',
    ],
    [
      '<script g-inner-text="f(1 < 2, [[ .Name ]])"></script>',
      '<script>f(1 < 2, "\\u003cAnn\\u003e")</script>',
    ],
  ]);
});

describe('g-if', () => {
  const rows = (values, expected) => values.map((value) => [`<b g-if="${value}"></b>`, expected]);
  table(
    rows(
      [
        'true',
        'yes',
        '!false',
        '[[ .Items ]]',
        '[[ .Age ]]',
        '![[ .No ]]',
        '! [[ .Word ]]',
        '[[ !.Nope ]]',
        '{{.Yes}}',
        '{{if .Yes}}true{{else}}false{{end}}',
      ],
      '<b></b>',
    ),
  );
  table(
    rows(
      [
        'false',
        'False',
        '',
        '!true',
        '[[ .Word ]]',
        ' [[ .Zero ]] ',
        '[[ .Nil ]]',
        '[[ .Nope ]]',
        '[[ list ]]',
        '!{{.Yes}}',
        '{{if .No}}true{{end}}',
      ],
      '',
    ),
  );
});

describe('g-with', () => {
  table([
    [
      '<b g-with="[[ .User ]]" title="[[ .Name ]]">[[ .Name ]][[ $.Age ]]</b>[[ .Age ]]',
      '<b title="Di">Di30</b>30',
    ],
    ['<b g-if="[[ .On ]]" g-with="[[ .Users[0] ]]"></b>', '<b></b>'],
    [
      '<b g-with="[[ .Nope ]]">[[ .Age ]]</b><b g-with="[[ .Nil ]]">[[ .Age ]]</b>',
      '<b>30</b><b>30</b>',
    ],
    ['<b g-with="[[ .Zero ]]">[[ . ]]</b>', '<b>0</b>'],
    [
      '<b g-with="[[ .User ]]"><i g-with="[[ .Tags ]]" g-inner-repeat="[[ . ]]">[[ . ]]</i>[[ .Name ]]</b>',
      '<b><i>x</i>Di</b>',
    ],
    [
      '<b g-with="[[ .User ]]" g-as-template>{{with .Tags}}{{.}}{{end}}{{with .No}}{{else}}{{.Name}}{{end}}</b>',
      '<b>[x]Di</b>',
    ],
  ]);
});

describe('repeats', () => {
  table([
    ['<b g-if="[[ .On ]]" id="[[ .Name ]]" g-outer-repeat="[[ .Users ]]"></b>', '<b id="Bo"></b>'],
    [
      '<b g-inner-repeat="[[ .Items ]]" id="[[ .Age ]]"><i>[[ . ]]</i></b>',
      '<b id="30"><i>a</i><i>b</i></b>',
    ],
    ['<b g-inner-repeat="[[ .Scores ]]">[[ .Key ]]=[[ .Value ]];</b>', '<b>a=1;b=2;c-d=3;</b>'],
    [
      '<b g-outer-repeat="[[ .Age ]]">[[ . ]]</b><b g-outer-repeat="[[ .Word ]]">[[ . ]]</b>',
      '<b>30</b><b>false</b>',
    ],
    ['<b g-outer-repeat="[[ .Nope ]]"></b><b g-outer-repeat="[[ .Nil ]]"></b>', ''],
    ['<b g-outer-repeat="[[ .Items ]]" g-outer-text="[[ . ]],"></b>', 'a,b,'],
  ]);

  test('go through a Map, a Set and a generator, and once through an instance', () => {
    const engine = engineWith('<b g-inner-repeat="[[ .it ]]">[[ . ]]</b>');
    const render = (it) =>
      engine.render('page', { it }).slice('<main>\n'.length, -'</main>'.length);
    assert.equal(render(new Map([[2, 'a']])), '<b>map[Key:2 Value:a]</b>');
    assert.equal(render(new Set([1, 2])), '<b>12</b>');
    assert.equal(render([3, 4].values()), '<b>34</b>');
    assert.equal(render(new URL('http://a/')), '<b>http://a/</b>');
  });
});

describe('g-ignore', () => {
  const modes = {
    '': '',
    outer: '',
    inner: '<b id=a></b>',
    'outer-only': '<i>c</i>',
    none: '<b id=a><i>c</i></b>',
  };
  for (const [mode, expected] of Object.entries(modes)) {
    table(
      [mode, `[[ '${mode}' ]]`].map((value) => [
        `<b id=a g-ignore="${value}"><i>c</i></b>`,
        expected,
      ]),
    );
  }
  table([
    ['<b g-ignore>[[ not ( valid ]]<i g-use="nothing"></i></b>', ''],
    ['<b g-ignore="outer-only" g-inner-text="[[ .Age ]]"></b>', '30'],
    ['<b g-ignore="[[ .Tag ]]">a</b>', '<b>a</b>'],
    ['<b g-ignore="inner" g-inner-text="a"></b>', '<b></b>'],
  ]);
});

describe('attributes', () => {
  table([
    [
      '<a href="preview.html" id=a g-href="/u?n=[[ .Name ]]"></a>',
      '<a href="/u?n=%3cAnn%3e" id=a></a>',
    ],
    [
      `<img g-src="[[ .Url ]]" g-class='a [[ .Tag ]]' g-att-data-a=[[.Markup]]>`,
      `<img src="#ZgotmplZ" class='a h2' data-a="&lt;b&gt;&#34;a&#34;&lt;/b&gt;">`,
    ],
    [
      '<a g-att-onclick="f([[ .Name ]])" style="top: [[ .Markup ]]"></a>',
      '<a onclick="f(&#34;\\u003cAnn\\u003e&#34;)" style="top: ZgotmplZ"></a>',
    ],
    [
      '<input checked g-att-checked="[[ .No ]]" g-att-disabled="[[ .Yes ]]" g-att-required="" g-att-readonly="false">',
      '<input disabled required>',
    ],
    [
      '<input checked="[[ .No ]]" disabled="[[ .Yes ]]" g-att-hidden="until-found" g-att-value="[[ .No ]]">',
      '<input disabled hidden="until-found" value="false">',
    ],
    [
      '<a id="a" g-attif-id="[[ .Yes ]]" title="b" g-attif-title="[[ .No ]]" g-attif-download="true" g-attif-rel="false"></a>',
      '<a id="a" download></a>',
    ],
    [
      '<a g-attif-href="[[ .Yes ]]" g-href="/[[ .Age ]]" g-attif-id="![[ .Yes ]]" g-att-id="a"></a>',
      '<a href="/30"></a>',
    ],
    ['<input g-att-checked="[[ .Yes ]]" g-attif-checked="[[ .No ]]">', '<input>'],
    [
      '<a id=a rel=b g-attif-rel="true" g-attif-hidden="false" download g-attif-href="true" href="/" onclick="[[ .Age ]]"></a>',
      '<a id="a" rel="b" download href="/" onclick=" 30 "></a>',
    ],
    [
      '<a class="{{if eq .Tag "a>"}}b{{else}}[[ .Tag ]]{{end}}" id="{{print &quot;c&quot;}}"></a>',
      '<a class="h2" id="c"></a>',
    ],
    ['<a g-class="{{range $i, $e := .Items}}[[ $e ]]{{$i}}{{end}}"></a>', '<a class="a0b1"></a>'],
    ['<input{{if .Yes}} id="[[ .Age ]]"{{end}} g-if="true">', '<input id="30">'],
  ]);
});

describe('g-trans', () => {
  table([
    ['<div id=a g-trans="article">b</div>', '<article id=a>b</article>'],
    ['<div g-trans="[[ .Tag ]]" id="[[ .Name ]]">b</div>', '<h2 id="&lt;Ann&gt;">b</h2>'],
    ['<p g-trans="h[[ len .Items ]]">b<p g-trans="[[ .Nope ]]">c', '<h2>b</h2><p>c</p>'],
    [`<div g-trans="hr">b</div><br g-trans="b"><br g-trans="[[ 'hr' ]]">`, '<hr><b></b><hr>'],
    ['<div g-trans="script" g-inner-text="[[ .Tag ]]"></div>', '<script>"h2"</script>'],
  ]);

  for (const name of [
    'script',
    'STYLE',
    'textarea',
    'title',
    'svg',
    'plaintext',
    'iframe',
    'meta',
    'br',
    'b onclick=f()',
    'b>',
    '!--',
    'ſcript',
  ]) {
    test(`refuses ${name} from data`, () => {
      const render = () => engineWith('<b g-trans="[[ . ]]"></b>').render('page', name);
      assert.throws(render, {
        code: 'markup',
        line: 2,
        column: 4,
        message: /cannot turn <b> into/,
      });
    });
  }
});

describe('actions in content', () => {
  table([
    [
      '<ul g-as-template>{{range .Users}}<li>{{.Name}}</li>{{end}}</ul>{{.Age}}',
      '<ul><li>Bo</li><li>Cy</li></ul>{{.Age}}',
    ],
    ['<p g-as-template> {{- "</p>" -}} {{/* it\'s </p> */}}</p>', '<p>&lt;/p&gt;</p>'],
    [
      '<p g-as-template>{{range $user := .Users}}<b g-if="[[ $user.On ]]">[[ .Name ]]</b>{{end}}</p>',
      '<p><b>Bo</b></p>',
    ],
    ['<script g-as-template>a = [[{{.Age}}]]</script>', '<script>a = [[ 30 ]]</script>'],
    [
      '<p g-as-unsafe-template id="{{.Name}}">{{.Markup}}<a id="{{.Name}}">[[ .Name ]]</a></p>',
      '<p id="&lt;Ann&gt;"><b>"a"</b><a id="<Ann>">&lt;Ann&gt;</a></p>',
    ],
    [
      '<p g-as-unsafe-template><b g-inner-text="{{.Name}}"></b><b g-as-template>{{.Name}}</b></p>',
      '<p><b>&lt;Ann&gt;</b><b>&lt;Ann&gt;</b></p>',
    ],
    ['<script g-as-unsafe-template>{{.Tag}}()</script>', '<script>h2()</script>'],
    [
      '<p g-as-template="named">{{.Age}}</p><b title="[[ :named ]]"></b>',
      '<p>30</p><b title="30"></b>',
    ],
    [
      '<p g-as-template>{{block "inner" .Age}}<b g-inner-text="[[ . ]]"></b>{{end}}</p>',
      '<p><b>30</b></p>',
    ],
  ]);
});

describe('expressions', () => {
  table([
    ['[[.User.Name]] [[ .Items[1] ]] [[ .Users[0].Name ]] [[.User.Tags[0]]]', 'Di b Bo x'],
    [`[[ .Scores[a] ]][[ .Scores["b"] ]][[ .Scores[c-d] ]][[ .Scores[.Items[0]] ]]`, '1231'],
    ['[[ .Items[9] ]][[ .Nope[0].Name ]][[ .Scores[constructor] ]][[ .Items[length] ]]', ''],
    ['<b g-with="[[ .Items ]]">[[ .[0] ]][[ ]]</b>', '<b>a[a b]</b>'],
    [
      `[[ 'It\\'s "' .Age "!" .Nope ]] [[ .User.Name ' & ' .Age ]]`,
      'It&#39;s &#34;30! Di &amp; 30',
    ],
    [`[[ .Day.Format '2006' ]] [[ .Day.Format "Jan" | upper ]]`, '1970 JAN'],
    [
      `[[ ?.Age=='30' ]] [[ ?.Tag != .Tag ]] [[ .Items[0] == 'a' ]] [[ !.Word ]] [[ !?.Age=='1' ]]`,
      'true false true true true',
    ],
    [
      `[[ printf "%03d ]]" (add .Age 1) ]] [[ .Items[0] | upper ]] [[ len .User.Tags[0] ]]`,
      '031 ]] A 1',
    ],
    ['[[ $n := .Age ]][[ $n ]] [[ print &quot;&lt;&quot; ]]', '30 &lt;'],
    [
      `[[ '[[' ]] <a id="[[ '{{' ]]" title="[[ print "a>b" ]]"></a>`,
      '[[ <a id="{{" title="a&gt;b"></a>',
    ],
  ]);
});
