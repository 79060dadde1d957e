/* eslint-disable */
// Written by gopherview build, in format 1. Do not edit it: build again.
import { TemplateError, abbrev, add, addOthers, addf, callByName, callOrJoin, callValue, coalesce, contains, date, dict, div, divf, dotOr, draft, dropValue, encode, eq, escapeAttribute, escapeCssString, escapeHtml, escapeJsRegexp, escapeJsString, escapeJsTemplate, escapeJsUrlString, escapeJsUrlValue, escapeJsValue, escapeRcdata, escapeSrcset, escapeUnquoted, escapeUrlPart, field, filterCssValue, filterName, filterUrl, first, ge, get, gt, guardComment, guardCssComment, guardEmptyValue, guardEntity, guardName, guardScript, guardStyle, guardSubstitution, has, hasKey, hasPrefix, hasSuffix, holds, html, includeMarkup, index, int, invoke, isKept, isTrue, item, itemsToRepeat, join, joinAsText, js, keepsOwn, keys, last, le, len, list, loadViews, lower, lt, markOutput, max, member, min, missingField, mod, mul, mulf, ne, negate, normalizeUrl, not, now, objectPrototype, openCursor, orDefault, overrides, placeOf, plural, predefinedHtml, predefinedUrlquery, print, printAsUrl, printFill, printInAttribute, printInHtml, printInRcdata, printInUrlPath, printInUrlQuery, printPlain, printf, println, quote, ready, refuse, refuseDepth, refuseUse, rename, repeat, replace, reportRefusal, rest, reverse, round, safe, safeCSS, safeHTML, safeHTMLAttr, safeJS, safeURL, same, settleField, showsTags, slice, splitList, sub, subf, tagName, takeAttribute, ternary, timeMethods, title, toJson, toText, trim, trimPrefix, trimSuffix, trunc, uniq, until, unwind, upper, urlquery, writeBytes, writeRaw, writeText } from 'gopherview/runtime';

const views = {
format: 1,
settings: {timeZone:"Europe/Paris",limits:{fileSize:5242880,nesting:200,depth:1000,rangeSteps:Infinity,output:67108864,loadTimeout:30000},urlSchemes:[],missingKey:"default",libraryNames:["and","or","call","not","len","index","slice","eq","ne","lt","le","gt","ge","print","printf","println","html","js","urlquery","locals","viewName","include","default","empty","coalesce","ternary","dict","get","hasKey","keys","list","first","last","rest","reverse","uniq","has","until","add","sub","mul","div","mod","max","min","addf","subf","mulf","divf","round","int","upper","lower","title","trim","trimPrefix","trimSuffix","trunc","abbrev","repeat","replace","contains","hasPrefix","hasSuffix","splitList","join","quote","plural","now","date","toJson","toString","safeHTML","safeHTMLAttr","safeURL","safeCSS","safeJS"],fixedNames:["and","or","call","not","len","index","slice","eq","ne","lt","le","gt","ge","print","printf","println","html","js","urlquery"]},
files: [
"admin/base.html",
"admin/index.html",
"layouts/main.html",
"layouts/print.html",
"pages/chosen.html",
"pages/contexts.html",
"pages/dates.html",
"pages/index.html",
"pages/list.html",
"pages/loaded.html",
"pages/parts.html",
"partials/nav.html",
"partials/tree.html",
"widgets/all.htm",],
bareNames: [
["shell",["widgets/all.htm#shell"]],
["badge",["widgets/all.htm#badge"]],
["menu",["widgets/all.htm#menu"]],],
parts: [
"stock-count",
"user-card",],
loaders: [
"pages/loaded.html",
"stock-count",],
pages: [
{path:"admin/base.html",layouts:1,variants:[[-1,1,0],[-1,1,0],[-2,1,0],[-3,2,0],[-3,3,0],[-1,4,1]]},
{path:"admin/index.html",layouts:1,variants:[[30,5,1],[19,5,1],[30,5,1],[31,6,1],[32,7,1],[33,8,2]]},
{path:"layouts/main.html",layouts:1,variants:[[9,9,2],[9,9,2],[-6,9,2],[-7,9,2],[-6,9,2],[34,10,3]]},
{path:"layouts/print.html",layouts:1,variants:[[-10,11,3],[-10,11,3],[-11,12,3],[-11,13,3],[-12,14,3],[-10,15,4]]},
{path:"pages/chosen.html",layouts:1,variants:[[37,16,5],[21,16,5],[38,17,5],[37,18,5],[39,19,5],[40,20,5]]},
{path:"pages/contexts.html",layouts:1,variants:[[41,21,5],[42,21,5],[44,22,5],[41,23,5],[45,24,5],[46,25,6]]},
{path:"pages/dates.html",layouts:1,variants:[[47,26,6],[23,26,6],[48,27,6],[47,28,6],[49,29,6],[50,30,7]]},
{path:"pages/index.html",layouts:1,variants:[[14,31,7],[14,31,7],[51,32,7],[52,33,7],[53,34,7],[54,35,8]]},
{path:"pages/list.html",layouts:1,variants:[[55,36,8],[57,36,8],[58,36,8],[55,36,8],[59,36,8],[60,37,9]]},
{path:"pages/loaded.html",layouts:1,variants:[[61,38,9],[26,38,9],[62,39,9],[61,40,9],[63,41,9],[64,42,10]]},
{path:"pages/parts.html",layouts:1,variants:[[65,43,10],[27,43,10],[66,44,10],[65,45,10],[67,46,10],[68,47,11]]},
{path:"partials/nav.html",layouts:1,variants:[[0,48,11],[0,48,11],[69,49,11],[70,50,11],[71,51,11],[72,52,12]]},
{path:"partials/tree.html",layouts:1,variants:[[2,53,12],[2,53,12],[73,54,12],[74,55,12],[75,56,12],[76,57,13]]},
{path:"widgets/all.htm",layouts:1,variants:[[-21,57,14],[-21,57,14],[-22,58,14],[9,59,15],[-23,60,16],[86,61,16]]},
{path:"widgets/all.htm#shell",layouts:1,variants:[[4,62,16],[4,62,16],[77,63,17],[80,64,17],[83,65,17],[87,66,18]]},
{path:"widgets/all.htm#badge",layouts:1,variants:[[5,67,18],[5,67,18],[78,68,19],[81,69,19],[84,70,19],[88,71,20]]},
{path:"widgets/all.htm#menu",layouts:1,variants:[[6,72,20],[6,72,20],[79,73,21],[82,74,21],[85,75,21],[89,76,22]]},],
layouts: [
[],
[["admin/base.html",2],["layouts/main.html",3],["layouts/print.html",4],["admin/base",2],["layouts/main",3],["layouts/print",4],["base.html",2],["main.html",3],["print.html",4],["base",2],["main",3],["print",4],["shell",5],["widgets/all.htm#shell",5]],],
fragments: [
[],
[["nav",0],["flash",1],["tree",2]],
[["content",-3],["title",3]],
[["title",null]],
[["content",null],["shell",4],["badge",5],["menu",6]],
[["shell",null],["badge",null],["menu",null],["content",19]],
[["title",3]],
[["title",null]],
[["shell",4],["badge",5],["menu",6]],
[["shell",null],["badge",null],["menu",null],["title",3],["content",7]],
[["shell",4],["badge",5],["menu",6]],
[["content",null],["title",null],["shell",null],["badge",null],["menu",null]],
[["content",-11]],
[["title",3]],
[["content",null],["title",null]],
[["shell",4],["badge",5],["menu",6]],
[["shell",null],["badge",null],["menu",null],["own",20],["content",21],["title",3]],
[["title",null]],
[["title",3]],
[["title",null]],
[["shell",4],["badge",5],["menu",6]],
[["own",null],["shell",null],["badge",null],["menu",null],["script",-14],["content",42],["title",3]],
[["title",null]],
[["title",3]],
[["title",null]],
[["shell",4],["badge",5],["menu",6]],
[["script",null],["shell",null],["badge",null],["menu",null],["content",23],["title",3]],
[["title",null]],
[["title",3]],
[["title",null]],
[["shell",4],["badge",5],["menu",6]],
[["content",null],["shell",null],["badge",null],["menu",null]],
[["content",14]],
[["title",3]],
[["title",null]],
[["content",null],["shell",4],["badge",5],["menu",6]],
[["shell",null],["badge",null],["menu",null],["title",24],["row",25],["content",57]],
[["shell",4],["badge",5],["menu",6]],
[["row",null],["shell",null],["badge",null],["menu",null],["content",26],["title",3]],
[["title",null]],
[["title",3]],
[["title",null]],
[["shell",4],["badge",5],["menu",6]],
[["shell",null],["badge",null],["menu",null],["content",27],["title",3]],
[["title",null]],
[["title",3]],
[["title",null]],
[["shell",4],["badge",5],["menu",6]],
[["content",null],["shell",null],["badge",null],["menu",null]],
[["content",0]],
[["title",3]],
[["title",null]],
[["content",null],["shell",4],["badge",5],["menu",6]],
[["shell",null],["badge",null],["menu",null]],
[["content",2]],
[["title",3]],
[["title",null]],
[["content",null],["shell",4],["badge",5],["menu",6]],
[["shell",77],["badge",78],["menu",79]],
[["shell",80],["badge",81],["menu",82],["title",3],["content",7]],
[["title",null],["content",null],["shell",83],["badge",84],["menu",85]],
[["shell",87],["badge",88],["menu",89]],
[["shell",4],["badge",5],["menu",6]],
[["shell",77],["badge",78],["menu",79],["content",77]],
[["shell",80],["badge",81],["menu",82],["content",80],["title",3]],
[["title",null],["shell",83],["badge",84],["menu",85],["content",83]],
[["content",null],["shell",87],["badge",88],["menu",89]],
[["shell",4],["badge",5],["menu",6]],
[["shell",77],["badge",78],["menu",79],["content",78]],
[["shell",80],["badge",81],["menu",82],["content",81],["title",3]],
[["title",null],["shell",83],["badge",84],["menu",85],["content",84]],
[["content",null],["shell",87],["badge",88],["menu",89]],
[["shell",4],["badge",5],["menu",6]],
[["shell",77],["badge",78],["menu",79],["content",79]],
[["shell",80],["badge",81],["menu",82],["content",82],["title",3]],
[["title",null],["shell",83],["badge",84],["menu",85],["content",85]],
[["content",null],["shell",87],["badge",88],["menu",89]],],
includes: [
[],
[["shell",4],["badge",5],["menu",6],["nav",0],["flash",1],["tree",2],["title",3],["content",7],["admin/base.html",-1],["admin/index.html",8],["layouts/main.html",9],["layouts/print.html",-4],["pages/chosen.html",11],["pages/contexts.html",12],["pages/dates.html",13],["pages/index.html",14],["pages/list.html",15],["pages/loaded.html",16],["pages/parts.html",17],["partials/nav.html",0],["partials/tree.html",2],["widgets/all.htm",18],["admin/base",-1],["admin/index",8],["layouts/main",9],["layouts/print",-4],["pages/chosen",11],["pages/contexts",12],["pages/dates",13],["pages/index",14],["pages/list",15],["pages/loaded",16],["pages/parts",17],["partials/nav",0],["partials/tree",2],["widgets/all",18],["base.html",-1],["index.html",8],["main.html",9],["print.html",-4],["chosen.html",11],["contexts.html",12],["dates.html",13],["list.html",15],["loaded.html",16],["parts.html",17],["nav.html",0],["tree.html",2],["all.htm",18],["base",-1],["index",8],["main",9],["print",-4],["chosen",11],["contexts",12],["dates",13],["list",15],["loaded",16],["parts",17],["all",18],["admin/index.html#content",19],["layouts/main.html#title",3],["layouts/main.html#content",7],["pages/chosen.html#own",20],["pages/chosen.html#content",21],["pages/contexts.html#script",22],["pages/contexts.html#content",-5],["pages/dates.html#content",23],["pages/list.html#title",24],["pages/list.html#row",25],["pages/list.html#content",-5],["pages/loaded.html#content",26],["pages/parts.html#content",27],["partials/nav.html#nav",0],["partials/nav.html#flash",1],["partials/tree.html#tree",2],["widgets/all.htm#shell",4],["widgets/all.htm#badge",5],["widgets/all.htm#menu",6]],
[["content",19],["admin/base.html",30],["layouts/main.html",31],["layouts/print.html",32],["admin/base",30],["layouts/main",31],["layouts/print",32],["base.html",30],["main.html",31],["print.html",32],["base",30],["main",31],["print",32]],
[["content",7],["admin/base.html",35],["layouts/main.html",9],["layouts/print.html",36],["admin/base",35],["layouts/main",9],["layouts/print",36],["base.html",35],["index.html",-8],["main.html",9],["print.html",36],["base",35],["index",-9],["main",9],["print",36]],
[["admin/base.html",-13],["layouts/print.html",-10],["admin/base",-13],["layouts/print",-10],["base.html",-13],["print.html",-10],["base",-13],["print",-10]],
[["own",20],["content",21],["admin/base.html",38],["layouts/main.html",37],["layouts/print.html",39],["admin/base",38],["layouts/main",37],["layouts/print",39],["base.html",38],["index.html",14],["main.html",37],["print.html",39],["base",38],["index",14],["main",37],["print",39]],
[["own",null],["script",22],["content",42],["admin/base.html",44],["layouts/main.html",41],["layouts/print.html",45],["admin/base",44],["layouts/main",41],["layouts/print",45],["base.html",44],["main.html",41],["print.html",45],["base",44],["main",41],["print",45],["pages/contexts.html#content",42]],
[["script",null],["content",23],["admin/base.html",48],["layouts/main.html",47],["layouts/print.html",49],["admin/base",48],["layouts/main",47],["layouts/print",49],["base.html",48],["main.html",47],["print.html",49],["base",48],["main",47],["print",49],["pages/contexts.html#content",-5]],
[["content",7],["admin/base.html",-15],["layouts/main.html",9],["layouts/print.html",-16],["admin/base",-15],["layouts/main",9],["layouts/print",-16],["base.html",-15],["main.html",9],["print.html",-16],["base",-15],["main",9],["print",-16]],
[["title",24],["row",25],["content",57],["admin/base.html",58],["layouts/main.html",55],["layouts/print.html",59],["admin/base",58],["layouts/main",55],["layouts/print",59],["base.html",58],["main.html",55],["print.html",59],["base",58],["main",55],["print",59],["pages/list.html#content",57]],
[["row",null],["content",26],["title",3],["admin/base.html",62],["layouts/main.html",61],["layouts/print.html",63],["admin/base",62],["layouts/main",61],["layouts/print",63],["base.html",62],["main.html",61],["print.html",63],["base",62],["main",61],["print",63],["pages/list.html#content",-5]],
[["content",27],["admin/base.html",66],["layouts/main.html",65],["layouts/print.html",67],["admin/base",66],["layouts/main",65],["layouts/print",67],["base.html",66],["main.html",65],["print.html",67],["base",66],["main",65],["print",67]],
[["content",7],["admin/base.html",-17],["layouts/main.html",9],["layouts/print.html",-18],["admin/base",-17],["layouts/main",9],["layouts/print",-18],["base.html",-17],["index.html",-8],["main.html",9],["print.html",-18],["base",-17],["index",-9],["main",9],["print",-18]],
[["admin/base.html",-19],["layouts/print.html",-20],["admin/base",-19],["layouts/print",-20],["base.html",-19],["print.html",-20],["base",-19],["print",-20]],
[["admin/base.html",-22],["layouts/print.html",-23],["admin/base",-22],["layouts/print",-23],["base.html",-22],["print.html",-23],["base",-22],["print",-23]],
[["admin/base.html",35],["layouts/print.html",36],["admin/base",35],["layouts/print",36],["base.html",35],["print.html",36],["base",35],["print",36]],
[["admin/base.html",-22],["layouts/print.html",-23],["admin/base",-22],["layouts/print",-23],["base.html",-22],["print.html",-23],["base",-22],["print",-23]],
[["content",4],["admin/base.html",77],["layouts/main.html",80],["layouts/print.html",83],["admin/base",77],["layouts/main",80],["layouts/print",83],["base.html",77],["main.html",80],["print.html",83],["base",77],["main",80],["print",83]],
[["content",7],["admin/base.html",-22],["layouts/main.html",9],["layouts/print.html",-23],["admin/base",-22],["layouts/main",9],["layouts/print",-23],["base.html",-22],["main.html",9],["print.html",-23],["base",-22],["main",9],["print",-23]],
[["content",5],["admin/base.html",78],["layouts/main.html",81],["layouts/print.html",84],["admin/base",78],["layouts/main",81],["layouts/print",84],["base.html",78],["main.html",81],["print.html",84],["base",78],["main",81],["print",84]],
[["content",7],["admin/base.html",-22],["layouts/main.html",9],["layouts/print.html",-23],["admin/base",-22],["layouts/main",9],["layouts/print",-23],["base.html",-22],["main.html",9],["print.html",-23],["base",-22],["main",9],["print",-23]],
[["content",6],["admin/base.html",79],["layouts/main.html",82],["layouts/print.html",85],["admin/base",79],["layouts/main",82],["layouts/print",85],["base.html",79],["main.html",82],["print.html",85],["base",79],["main",82],["print",85]],
[["content",7],["admin/base.html",-22],["layouts/main.html",9],["layouts/print.html",-23],["admin/base",-22],["layouts/main",9],["layouts/print",-23],["base.html",-22],["main.html",9],["print.html",-23],["base",-22],["main",9],["print",-23]],],
faults: [
{code:"unknown-template",message:"admin/base.html:1:17: there is no template named \"content\"\n   1 | \x3cdiv id=\"admin\">{{template \"content\" .}}\x3c/div>\n     |                 ^^^^^^^^^^^^^^^^^^^^^^^^\n  It is defined in \"admin/index.html\", \"layouts/main.html\", \"pages/chosen.html\", \"pages/contexts.html\", \"pages/dates.html\", \"pages/list.html\", \"pages/loaded.html\", \"pages/parts.html\", which admin/base.html does not see. Move it to a partials folder above the page, or add its file to the partials option.",reason:"there is no template named \"content\"",hint:"It is defined in \"admin/index.html\", \"layouts/main.html\", \"pages/chosen.html\", \"pages/contexts.html\", \"pages/dates.html\", \"pages/list.html\", \"pages/loaded.html\", \"pages/parts.html\", which admin/base.html does not see. Move it to a partials folder above the page, or add its file to the partials option.",file:"admin/base.html",line:1,column:17,frame:"   1 | \x3cdiv id=\"admin\">{{template \"content\" .}}\x3c/div>\n     |                 ^^^^^^^^^^^^^^^^^^^^^^^^",callers:[]},
{code:"layout",message:"admin/base.html: this layout has no place for admin/base.html\n  Add {{template \"content\" .}} where the page belongs.",reason:"this layout has no place for admin/base.html",hint:"Add {{template \"content\" .}} where the page belongs.",file:"admin/base.html",callers:[]},
{code:"layout",message:"admin/base.html:1:17: these templates call each other in a cycle: admin/base.html → admin/base.html\n   1 | \x3cdiv id=\"admin\">{{template \"content\" .}}\x3c/div>\n     |                 ^^^^^^^^^^^^^^^^^^^^^^^^\n  Remove one of the calls, or put it inside an {{if}}.",reason:"these templates call each other in a cycle: admin/base.html → admin/base.html",hint:"Remove one of the calls, or put it inside an {{if}}.",file:"admin/base.html",line:1,column:17,frame:"   1 | \x3cdiv id=\"admin\">{{template \"content\" .}}\x3c/div>\n     |                 ^^^^^^^^^^^^^^^^^^^^^^^^",callers:[]},
{code:"unknown-template",message:"layouts/print.html:1:21: there is no template named \"content\"\n   1 | \x3cmain class=\"print\">{{template \"content\" .}}\x3c/main>\n     |                     ^^^^^^^^^^^^^^^^^^^^^^^^\n  The page admin/base.html does not define it. Did you mean \"contexts\"?",reason:"there is no template named \"content\"",hint:"The page admin/base.html does not define it. Did you mean \"contexts\"?",file:"layouts/print.html",line:1,column:21,frame:"   1 | \x3cmain class=\"print\">{{template \"content\" .}}\x3c/main>\n     |                     ^^^^^^^^^^^^^^^^^^^^^^^^",callers:[]},
{code:"unknown-template",message:"precompiled views cannot take from data the name of another page that calls a layout or a block\n  Write its name in the template, or move what the pages share to a partial.",reason:"precompiled views cannot take from data the name of another page that calls a layout or a block",hint:"Write its name in the template, or move what the pages share to a partial.",callers:[]},
{code:"layout",message:"layouts/main.html:2:52: these templates call each other in a cycle: layouts/main.html → layouts/main.html\n   1 | \x3c!doctype html>\x3ctitle>{{block \"title\" .}}{{.site}}{{end}}\x3c/title>\n   2 | \x3cbody data-view=\"{{viewName}}\">{{template \"nav\" .}}{{block \"content\" .}}{{end}}\x3c/body>\n     |                                                    ^^^^^^^^^^^^^^^^^^^^^\n  Remove one of the calls, or put it inside an {{if}}.",reason:"these templates call each other in a cycle: layouts/main.html → layouts/main.html",hint:"Remove one of the calls, or put it inside an {{if}}.",file:"layouts/main.html",line:2,column:52,frame:"   1 | \x3c!doctype html>\x3ctitle>{{block \"title\" .}}{{.site}}{{end}}\x3c/title>\n   2 | \x3cbody data-view=\"{{viewName}}\">{{template \"nav\" .}}{{block \"content\" .}}{{end}}\x3c/body>\n     |                                                    ^^^^^^^^^^^^^^^^^^^^^",callers:[]},
{code:"layout",message:"layouts/main.html: this layout has no place for layouts/main.html\n  Add {{template \"content\" .}} where the page belongs.",reason:"this layout has no place for layouts/main.html",hint:"Add {{template \"content\" .}} where the page belongs.",file:"layouts/main.html",callers:[]},
{code:"ambiguous",message:"\"index.html\" is defined more than once: at admin/index.html:1:1 and pages/index.html:1:1\n  Call the one that you mean by its path.",reason:"\"index.html\" is defined more than once: at admin/index.html:1:1 and pages/index.html:1:1",hint:"Call the one that you mean by its path.",callers:[]},
{code:"ambiguous",message:"\"index\" is defined more than once: at admin/index.html:1:1 and pages/index.html:1:1\n  Call the one that you mean by its path.",reason:"\"index\" is defined more than once: at admin/index.html:1:1 and pages/index.html:1:1",hint:"Call the one that you mean by its path.",callers:[]},
{code:"unknown-template",message:"layouts/print.html:1:21: there is no template named \"content\"\n   1 | \x3cmain class=\"print\">{{template \"content\" .}}\x3c/main>\n     |                     ^^^^^^^^^^^^^^^^^^^^^^^^\n  It is defined in \"admin/index.html\", \"layouts/main.html\", \"pages/chosen.html\", \"pages/contexts.html\", \"pages/dates.html\", \"pages/list.html\", \"pages/loaded.html\", \"pages/parts.html\", which layouts/print.html does not see. Move it to a partials folder above the page, or add its file to the partials option.",reason:"there is no template named \"content\"",hint:"It is defined in \"admin/index.html\", \"layouts/main.html\", \"pages/chosen.html\", \"pages/contexts.html\", \"pages/dates.html\", \"pages/list.html\", \"pages/loaded.html\", \"pages/parts.html\", which layouts/print.html does not see. Move it to a partials folder above the page, or add its file to the partials option.",file:"layouts/print.html",line:1,column:21,frame:"   1 | \x3cmain class=\"print\">{{template \"content\" .}}\x3c/main>\n     |                     ^^^^^^^^^^^^^^^^^^^^^^^^",callers:[]},
{code:"layout",message:"layouts/print.html:1:21: these templates call each other in a cycle: layouts/print.html → layouts/print.html\n   1 | \x3cmain class=\"print\">{{template \"content\" .}}\x3c/main>\n     |                     ^^^^^^^^^^^^^^^^^^^^^^^^\n  Remove one of the calls, or put it inside an {{if}}.",reason:"these templates call each other in a cycle: layouts/print.html → layouts/print.html",hint:"Remove one of the calls, or put it inside an {{if}}.",file:"layouts/print.html",line:1,column:21,frame:"   1 | \x3cmain class=\"print\">{{template \"content\" .}}\x3c/main>\n     |                     ^^^^^^^^^^^^^^^^^^^^^^^^",callers:[]},
{code:"layout",message:"layouts/print.html: this layout has no place for layouts/print.html\n  Add {{template \"content\" .}} where the page belongs.",reason:"this layout has no place for layouts/print.html",hint:"Add {{template \"content\" .}} where the page belongs.",file:"layouts/print.html",callers:[]},
{code:"unknown-template",message:"admin/base.html:1:17: there is no template named \"content\"\n   1 | \x3cdiv id=\"admin\">{{template \"content\" .}}\x3c/div>\n     |                 ^^^^^^^^^^^^^^^^^^^^^^^^\n  The page layouts/print.html does not define it. Did you mean \"contexts\"?",reason:"there is no template named \"content\"",hint:"The page layouts/print.html does not define it. Did you mean \"contexts\"?",file:"admin/base.html",line:1,column:17,frame:"   1 | \x3cdiv id=\"admin\">{{template \"content\" .}}\x3c/div>\n     |                 ^^^^^^^^^^^^^^^^^^^^^^^^",callers:[]},
{code:"fragment",message:"pages/contexts.html:2:9: the block \"script\" is written for a script, a style or a tag, so it cannot be a fragment\n   1 | {{define \"content\"}}\x3cp title={{.text}} style=\"color: {{.text}}\" onclick=\"say('{{.text}}', {{.text}})\">\x3cimg srcset=\"{{.url}} 2x\">\x3ctextarea>{{.text}}\x3c/textarea>\n   2 | \x3cscript>{{block \"script\" .}}const all = {{.}}, text = `{{.text}}`, pattern = /{{.text}}/;{{end}}\x3c/script>\n     |         ^^^^^^^^^^^^^^^^^^^^\n  Ask for a block that holds the whole element.",reason:"the block \"script\" is written for a script, a style or a tag, so it cannot be a fragment",hint:"Ask for a block that holds the whole element.",file:"pages/contexts.html",line:2,column:9,frame:"   1 | {{define \"content\"}}\x3cp title={{.text}} style=\"color: {{.text}}\" onclick=\"say('{{.text}}', {{.text}})\">\x3cimg srcset=\"{{.url}} 2x\">\x3ctextarea>{{.text}}\x3c/textarea>\n   2 | \x3cscript>{{block \"script\" .}}const all = {{.}}, text = `{{.text}}`, pattern = /{{.text}}/;{{end}}\x3c/script>\n     |         ^^^^^^^^^^^^^^^^^^^^",callers:[]},
{code:"unknown-template",message:"admin/base.html:1:17: there is no template named \"content\"\n   1 | \x3cdiv id=\"admin\">{{template \"content\" .}}\x3c/div>\n     |                 ^^^^^^^^^^^^^^^^^^^^^^^^\n  The page pages/index.html does not define it. Did you mean \"contexts\"?",reason:"there is no template named \"content\"",hint:"The page pages/index.html does not define it. Did you mean \"contexts\"?",file:"admin/base.html",line:1,column:17,frame:"   1 | \x3cdiv id=\"admin\">{{template \"content\" .}}\x3c/div>\n     |                 ^^^^^^^^^^^^^^^^^^^^^^^^",callers:[]},
{code:"unknown-template",message:"layouts/print.html:1:21: there is no template named \"content\"\n   1 | \x3cmain class=\"print\">{{template \"content\" .}}\x3c/main>\n     |                     ^^^^^^^^^^^^^^^^^^^^^^^^\n  The page pages/index.html does not define it. Did you mean \"contexts\"?",reason:"there is no template named \"content\"",hint:"The page pages/index.html does not define it. Did you mean \"contexts\"?",file:"layouts/print.html",line:1,column:21,frame:"   1 | \x3cmain class=\"print\">{{template \"content\" .}}\x3c/main>\n     |                     ^^^^^^^^^^^^^^^^^^^^^^^^",callers:[]},
{code:"unknown-template",message:"admin/base.html:1:17: there is no template named \"content\"\n   1 | \x3cdiv id=\"admin\">{{template \"content\" .}}\x3c/div>\n     |                 ^^^^^^^^^^^^^^^^^^^^^^^^\n  The page partials/nav.html does not define it. Did you mean \"contexts\"?",reason:"there is no template named \"content\"",hint:"The page partials/nav.html does not define it. Did you mean \"contexts\"?",file:"admin/base.html",line:1,column:17,frame:"   1 | \x3cdiv id=\"admin\">{{template \"content\" .}}\x3c/div>\n     |                 ^^^^^^^^^^^^^^^^^^^^^^^^",callers:[]},
{code:"unknown-template",message:"layouts/print.html:1:21: there is no template named \"content\"\n   1 | \x3cmain class=\"print\">{{template \"content\" .}}\x3c/main>\n     |                     ^^^^^^^^^^^^^^^^^^^^^^^^\n  The page partials/nav.html does not define it. Did you mean \"contexts\"?",reason:"there is no template named \"content\"",hint:"The page partials/nav.html does not define it. Did you mean \"contexts\"?",file:"layouts/print.html",line:1,column:21,frame:"   1 | \x3cmain class=\"print\">{{template \"content\" .}}\x3c/main>\n     |                     ^^^^^^^^^^^^^^^^^^^^^^^^",callers:[]},
{code:"unknown-template",message:"admin/base.html:1:17: there is no template named \"content\"\n   1 | \x3cdiv id=\"admin\">{{template \"content\" .}}\x3c/div>\n     |                 ^^^^^^^^^^^^^^^^^^^^^^^^\n  The page partials/tree.html does not define it. Did you mean \"contexts\"?",reason:"there is no template named \"content\"",hint:"The page partials/tree.html does not define it. Did you mean \"contexts\"?",file:"admin/base.html",line:1,column:17,frame:"   1 | \x3cdiv id=\"admin\">{{template \"content\" .}}\x3c/div>\n     |                 ^^^^^^^^^^^^^^^^^^^^^^^^",callers:[]},
{code:"unknown-template",message:"layouts/print.html:1:21: there is no template named \"content\"\n   1 | \x3cmain class=\"print\">{{template \"content\" .}}\x3c/main>\n     |                     ^^^^^^^^^^^^^^^^^^^^^^^^\n  The page partials/tree.html does not define it. Did you mean \"contexts\"?",reason:"there is no template named \"content\"",hint:"The page partials/tree.html does not define it. Did you mean \"contexts\"?",file:"layouts/print.html",line:1,column:21,frame:"   1 | \x3cmain class=\"print\">{{template \"content\" .}}\x3c/main>\n     |                     ^^^^^^^^^^^^^^^^^^^^^^^^",callers:[]},
{code:"layout",message:"widgets/all.htm: this file only defines \"badge\", \"menu\", \"shell\"\n  To render it, ask for one block, as in \"widgets/all.htm#shell\".",reason:"this file only defines \"badge\", \"menu\", \"shell\"",hint:"To render it, ask for one block, as in \"widgets/all.htm#shell\".",file:"widgets/all.htm",callers:[]},
{code:"unknown-template",message:"admin/base.html:1:17: there is no template named \"content\"\n   1 | \x3cdiv id=\"admin\">{{template \"content\" .}}\x3c/div>\n     |                 ^^^^^^^^^^^^^^^^^^^^^^^^\n  The page widgets/all.htm does not define it. Did you mean \"contexts\"?",reason:"there is no template named \"content\"",hint:"The page widgets/all.htm does not define it. Did you mean \"contexts\"?",file:"admin/base.html",line:1,column:17,frame:"   1 | \x3cdiv id=\"admin\">{{template \"content\" .}}\x3c/div>\n     |                 ^^^^^^^^^^^^^^^^^^^^^^^^",callers:[]},
{code:"unknown-template",message:"layouts/print.html:1:21: there is no template named \"content\"\n   1 | \x3cmain class=\"print\">{{template \"content\" .}}\x3c/main>\n     |                     ^^^^^^^^^^^^^^^^^^^^^^^^\n  The page widgets/all.htm does not define it. Did you mean \"contexts\"?",reason:"there is no template named \"content\"",hint:"The page widgets/all.htm does not define it. Did you mean \"contexts\"?",file:"layouts/print.html",line:1,column:21,frame:"   1 | \x3cmain class=\"print\">{{template \"content\" .}}\x3c/main>\n     |                     ^^^^^^^^^^^^^^^^^^^^^^^^",callers:[]},],
routines: [
[0],
[1],
[2,2],
[3],
[4],
[5],
[6],
[7],
[8],
[9,10,0,7],
[10],
[11],
[12],
[13],
[14],
[15],
[16],
[17],
[18],
[19],
[20],
[21],
[22],
[23],
[24],
[25],
[26],
[27,28,29],
[28],
[29],
[30,19],
[9,10,0,19],
[31,19],
[32,19,4],
[32,9,4],
[30,7],
[31,7],
[9,10,0,21],
[30,21],
[31,21],
[32,21,4],
[9,10,0,42],
[33,43],
[34],
[30,42],
[31,42],
[32,42,4],
[9,10,0,23],
[30,23],
[31,23],
[32,23,4],
[30,14],
[9,10,0,14],
[31,14],
[32,14,4],
[9,56,0,57],
[35],
[36,25,2],
[30,57],
[31,57],
[32,57,4],
[9,10,0,26],
[30,26],
[31,26],
[32,26,4],
[9,10,0,27],
[30,27],
[31,27],
[32,27,4],
[30,0],
[9,10,0,0],
[31,0],
[32,0,4],
[30,2],
[9,10,0,2],
[31,2],
[32,2,4],
[30,4],
[30,5],
[30,6],
[9,10,0,4],
[9,10,0,5],
[9,10,0,6],
[31,4],
[31,5],
[31,6],
[37,4],
[32,4,4],
[32,5,4],
[32,6,4],],
sources: [
{name:"partials/nav.html",text:"{{define \"nav\"}}\x3cnav>{{with .user}}{{.name}}{{else}}Guest{{end}}{{(locals).section}}\x3c/nav>{{end}}\n{{define \"flash\"}}\x3cp id=\"flash\">{{.flash | default \"Saved\"}}\x3c/p>{{end}}\n"},
{name:"partials/tree.html",text:"{{define \"tree\"}}\x3cli>{{.name}}{{range .children}}\x3cul>{{template \"tree\" .}}\x3c/ul>{{end}}\x3c/li>{{end}}\n"},
{name:"layouts/main.html",text:"\x3c!doctype html>\x3ctitle>{{block \"title\" .}}{{.site}}{{end}}\x3c/title>\n\x3cbody data-view=\"{{viewName}}\">{{template \"nav\" .}}{{block \"content\" .}}{{end}}\x3c/body>\n"},
{name:"widgets/all.htm",text:"\x3chtml data-g-define=\"shell\">\x3cbody data-g-define-slot=\"\">\x3c/body>\x3c/html>\n\x3cspan data-g-define=\"badge\" class=\"badge\" data-g-inner-text=\"[[ .label ]]\">\x3c/span>\n\x3cul data-g-define=\"menu\">\x3cli data-g-outer-repeat=\"[[ .entries ]]\" data-g-if=\"[[ .label ]]\" data-g-trans=\"[[ .tag ]]\">\x3cb data-g-use=\"[[ .kind ]]\" data-g-override-att=\"class\" class=\"big\">\x3c/b>\x3ci data-g-with=\"[[ .more ]]\" data-g-inner-html=\"[[ .markup ]]\">\x3c/i>\x3c/li>\x3c/ul>\n"},
{name:"admin/index.html",text:"{{define \"content\"}}{{.user.address.city}}{{end}}\n"},
{name:"pages/chosen.html",text:"{{define \"own\"}}Own {{.name}}{{end}}{{define \"content\"}}{{include .which}}{{end}}\n"},
{name:"pages/contexts.html",text:"{{define \"content\"}}\x3cp title={{.text}} style=\"color: {{.text}}\" onclick=\"say('{{.text}}', {{.text}})\">\x3cimg srcset=\"{{.url}} 2x\">\x3ctextarea>{{.text}}\x3c/textarea>\n\x3cscript>{{block \"script\" .}}const all = {{.}}, text = `{{.text}}`, pattern = /{{.text}}/;{{end}}\x3c/script>\n{{printf \"%6.2f %q\" 3.14159 .text}} {{safeHTML \"\x3chr>\"}} {{range $key, $value := .map}}{{$key}}={{$value}};{{end}}{{range 2}}{{.}}{{end}}{{end}}\n"},
{name:"pages/dates.html",text:"{{define \"content\"}}{{$day := day .day}}{{$day}} {{$day.Format \"Mon 2 Jan 2006\"}} {{($day.AddDate 0 1 0).Month.String}} {{date \"15:04\" $day}}{{end}}\n"},
{name:"pages/index.html",text:"\x3ch1>{{include \"flash\" .}}\x3c/h1>\n"},
{name:"pages/list.html",text:"{{define \"title\"}}{{len .items}} items{{end}}\n{{define \"content\"}}{{range $i, $item := .items}}{{if eq $i 3}}{{break}}{{end}}{{block \"row\" $item}}\x3ca href=\"{{.url}}?q={{.name}}\">{{.name | upper}} {{money .price}}\x3c/a>{{end}}{{else}}None{{end}}{{template \"tree\" .tree}}{{end}}\n"},
{name:"pages/loaded.html",text:"{{define \"content\"}}{{.post.title}}{{end}}\n"},
{name:"pages/parts.html",text:"{{define \"content\"}}\x3cuser-card :name=\".user.name\">\x3ci slot=\"note\">{{.note}}\x3c/i>Hello\x3c/user-card>\x3cstock-count :sku=\".sku\" defer>\x3ci slot=\"fallback\">…\x3c/i>\x3c/stock-count>{{end}}\n"},
{name:"parts/user-card.html",text:"\x3ctemplate>\x3cb>{{.name}}\x3c/b>\x3cslot name=\"note\">No note\x3c/slot>\x3cslot>\x3c/slot>\x3c/template>\n"},
{name:"parts/stock-count.html",text:"\x3ctemplate>{{.count}} of {{.sku}}\x3c/template>\n"},
{name:"admin/base.html",text:"\x3cdiv id=\"admin\">{{template \"content\" .}}\x3c/div>\n"},
{name:"layouts/print.html",text:"\x3cmain class=\"print\">{{template \"content\" .}}\x3c/main>\n"},],
timeMethods,
templates: [
{ source: 0, needs: [], load(source) {
const sites = { source, table: [0,16,0,28,33,0,28,33,0,37,42,1,37,42,1,67,73,0,66,82,0,66,82,0] };
const constants = [];
return function (r, d0, self, depth, children) {
if (depth > r.limits.depth) refuseDepth(r);
let s = 0, p = 0, d1, v0, t0, t1, t2;
try {
v0 = d0;
if ((p = r.at) > 16384) p = r.settle(); draft.setFloat64(p + 0, (1.325450011886e-312), true); r.at = p + 5;
block0: {
s = 1;
t0 = d0?.["user"];
if (t0 === undefined || typeof t0 === "function" || objectPrototype["user"] !== undefined) t0 = settleField(r, d0, "user", t0);
s = 2;
if (isTrue(t0)) {
d1 = t0;
s = 3;
t0 = d1?.["name"];
if (t0 === undefined || typeof t0 === "function" || objectPrototype["name"] !== undefined) t0 = settleField(r, d1, "name", t0);
s = 4;
printInHtml(r, t0);
break block0;
}
if ((p = r.at) > 16384) p = r.settle(); draft.setFloat64(p + 0, (2.471080371697e-312), true); r.at = p + 5;
}
s = 5;
t0 = r.funcs["locals"];
t0 = t0 === undefined ? (r.locals ?? {}) : ready(t0());
t1 = t0 ?? undefined;
s = 6;
t2 = t1?.["section"];
if (t2 === undefined || typeof t2 === "function" || objectPrototype["section"] !== undefined) t2 = settleField(r, t1, "section", t2);
s = 7;
printInHtml(r, t2);
if ((p = r.at) > 16384) p = r.settle(); draft.setFloat64(p + 0, (3.3931520302676e-310), true); r.at = p + 6;
} catch (thrown) { throw unwind(thrown, sites, s, [d0,d1]); }
};
} },
{ source: 0, needs: [], load(source) {
const sites = { source, table: [98,116,0,132,138,0,141,156,0,132,156,0] };
const constants = [];
return function (r, d0, self, depth, children) {
if (depth > r.limits.depth) refuseDepth(r);
let s = 0, p = 0, v0, t0, t1;
try {
v0 = d0;
if ((p = r.at) > 16384) p = r.settle(); draft.setFloat64(p + 0, (9.687857875944324e+183), true); draft.setFloat64(p + 8, (3.37533308478006e-310), true); r.at = p + 14;
s = 1;
t0 = d0?.["flash"];
if (t0 === undefined || typeof t0 === "function" || objectPrototype["flash"] !== undefined) t0 = settleField(r, d0, "flash", t0);
s = 2;
t1 = r.funcs["default"];
t1 = t1 === undefined ? (orDefault.call(r, "Saved", t0)) : ready(t1("Saved", t0));
s = 3;
printInHtml(r, t1);
if ((p = r.at) > 16384) p = r.settle(); draft.setInt32(p + 0, 1047539516, true); r.at = p + 4;
} catch (thrown) { throw unwind(thrown, sites, s, [d0]); }
};
} },
{ source: 1, needs: [], load(source) {
const sites = { source, table: [0,17,0,23,28,0,23,28,0,38,47,0,38,47,0,53,74,1] };
const constants = [];
return function (r, d0, self, depth, children) {
if (depth > r.limits.depth) refuseDepth(r);
let s = 0, p = 0, d1, v0, t0, t1, t2, t3, t4, t5;
try {
v0 = d0;
if ((p = r.at) > 16384) p = r.settle(); draft.setInt32(p + 0, 1047096380, true); r.at = p + 4;
s = 1;
t0 = d0?.["name"];
if (t0 === undefined || typeof t0 === "function" || objectPrototype["name"] !== undefined) t0 = settleField(r, d0, "name", t0);
s = 2;
printInHtml(r, t0);
s = 3;
t0 = d0?.["children"];
if (t0 === undefined || typeof t0 === "function" || objectPrototype["children"] !== undefined) t0 = settleField(r, d0, "children", t0);
t1 = t0 ?? undefined;
s = 4;
t2 = Array.isArray(t1) ? undefined : openCursor(r, t1, false);
t3 = t2 === undefined ? t1.length : 0;
t4 = 0;
block0: while (t2 === undefined ? t4 < t3 : (s = 4, t2.advance())) {
d1 = t2 === undefined ? t1[t4] : t2.value;
t4++;
if ((p = r.at) > 16384) p = r.settle(); draft.setInt32(p + 0, 1047295292, true); r.at = p + 4;
s = 5;
t5 = self.callees[0] ?? refuse("unknown-template", "there is no template named \"tree\"");
t5.run(r, d1 ?? undefined, t5, depth + 1, undefined);
if ((p = r.at) > 16384) p = r.settle(); draft.setFloat64(p + 0, (1.324627503415e-312), true); r.at = p + 5;
}
if (t2 !== undefined) { s = 4; t2.close(); }
if ((p = r.at) > 16384) p = r.settle(); draft.setFloat64(p + 0, (1.324375917915e-312), true); r.at = p + 5;
} catch (thrown) { throw unwind(thrown, sites, s, [d0,d1]); }
};
} },
{ source: 2, needs: [], load(source) {
const sites = { source, table: [22,41,0,43,48,0,43,48,0] };
const constants = [];
return function (r, d0, self, depth, children) {
if (depth > r.limits.depth) refuseDepth(r);
let s = 0, p = 0, v0, t0;
try {
v0 = d0;
s = 1;
t0 = d0?.["site"];
if (t0 === undefined || typeof t0 === "function" || objectPrototype["site"] !== undefined) t0 = settleField(r, d0, "site", t0);
s = 2;
printInHtml(r, t0);
} catch (thrown) { throw unwind(thrown, sites, s, [d0]); }
};
} },
{ source: 3, needs: [], load(source) {
const sites = { source, table: [6,27,0,0,28,0,0,28,0,0,28,0,0,28,0,34,55,0,0,28,0,0,28,0] };
const constants = [];
return function (r, d0, self, depth, children) {
if (depth > r.limits.depth) refuseDepth(r);
let s = 0, p = 0, v0, v1, t0, t1, t2;
try {
v0 = d0;
block0: {
t0 = children?.passed;
s = 1;
if (isTrue(t0)) {
block1: {
t0 = children?.passed;
s = 2;
t1 = showsTags.call(r, t0);
s = 3;
if (isTrue(t1)) {
if ((p = r.at) > 16384) p = r.settle(); draft.setFloat64(p + 0, (1.1731661744167909e+79), true); draft.setFloat64(p + 8, (2.4733954968496668e-259), true); draft.setFloat64(p + 16, (2.300828206023e-312), true); r.at = p + 21;
t0 = children?.passed;
s = 4;
t1 = addOthers.call(r, t0);
t2 = t1 ?? undefined;
v1 = t2;
if ((p = r.at) > 16384) p = r.settle(); draft.setInt32(p + 0, 62, true); r.at = p + 1;
break block1;
}
}
break block0;
}
if ((p = r.at) > 16384) p = r.settle(); draft.setFloat64(p + 0, (1.1731661744167909e+79), true); draft.setFloat64(p + 8, (2.4733954968496668e-259), true); draft.setFloat64(p + 16, (3.3910400014803e-310), true); r.at = p + 22;
}
if ((p = r.at) > 16384) p = r.settle(); draft.setFloat64(p + 0, (3.3937911196017e-310), true); r.at = p + 6;
s = 5;
t0 = children?.fills["#"];
t0?.run(r, children, depth + 1);
if ((p = r.at) > 16384) p = r.settle(); draft.setFloat64(p + 0, (1.6951830196657106e-307), true); r.at = p + 7;
block2: {
t0 = children?.passed;
s = 6;
t1 = showsTags.call(r, t0);
s = 7;
if (isTrue(t1)) {
if ((p = r.at) > 16384) p = r.settle(); draft.setFloat64(p + 0, (1.692365874709427e-307), true); r.at = p + 7;
break block2;
}
}
} catch (thrown) { throw unwind(thrown, sites, s, [d0]); }
};
} },
{ source: 3, needs: [], load(source) {
const sites = { source, table: [77,98,0,71,146,0,71,146,0,71,146,0,71,146,0,71,146,0,71,146,0,135,141,0,135,141,0,71,146,0,71,146,0] };
const constants = [];
return function (r, d0, self, depth, children) {
if (depth > r.limits.depth) refuseDepth(r);
let s = 0, p = 0, v0, v1, t0, t1, t2;
try {
v0 = d0;
block0: {
t0 = children?.passed;
s = 1;
if (isTrue(t0)) {
block1: {
t0 = children?.passed;
s = 2;
t1 = showsTags.call(r, t0);
s = 3;
if (isTrue(t1)) {
if ((p = r.at) > 16384) p = r.settle(); draft.setFloat64(p + 0, (2.342272155064e-312), true); r.at = p + 5;
block2: {
t0 = children?.passed;
s = 4;
t1 = keepsOwn.call(r, t0, "class");
s = 5;
if (isTrue(t1)) {
if ((p = r.at) > 16384) p = r.settle(); draft.setFloat64(p + 0, (9.434129252545815e-144), true); draft.setFloat64(p + 8, (1.8685029961419e-310), true); r.at = p + 14;
break block2;
}
}
t0 = children?.passed;
s = 6;
t1 = addOthers.call(r, t0, "class");
t2 = t1 ?? undefined;
v1 = t2;
if ((p = r.at) > 16384) p = r.settle(); draft.setInt32(p + 0, 62, true); r.at = p + 1;
break block1;
}
}
break block0;
}
if ((p = r.at) > 16384) p = r.settle(); draft.setFloat64(p + 0, (1.2877946704711431e+214), true); draft.setFloat64(p + 8, (3.4395417719935864e+175), true); draft.setInt32(p + 16, 1042441575, true); r.at = p + 20;
}
s = 7;
t0 = d0?.["label"];
if (t0 === undefined || typeof t0 === "function" || objectPrototype["label"] !== undefined) t0 = settleField(r, d0, "label", t0);
s = 8;
printInHtml(r, t0);
block3: {
t0 = children?.passed;
s = 9;
t1 = showsTags.call(r, t0);
s = 10;
if (isTrue(t1)) {
if ((p = r.at) > 16384) p = r.settle(); draft.setFloat64(p + 0, (1.6927902607476144e-307), true); r.at = p + 7;
break block3;
}
}
} catch (thrown) { throw unwind(thrown, sites, s, [d0]); }
};
} },
{ source: 3, needs: [], load(source) {
const sites = { source, table: [158,178,0,154,179,0,154,179,0,154,179,0,154,179,0,207,215,0,207,215,0,207,215,0,234,240,1,234,240,1,234,240,1,262,266,1,245,270,1,245,270,1,289,294,1,299,326,1,274,298,1,362,367,1,362,367,1,394,401,1,394,401,1,245,270,1,154,179,0,154,179,0] };
const constants = [{  }];
return function (r, d0, self, depth, children) {
if (depth > r.limits.depth) refuseDepth(r);
let s = 0, p = 0, d1, v0, v1, v2, v3, v4, v5, t0, t1, t2, t3, t4, t5, t6, t7, t8, t9;
try {
v0 = d0;
block0: {
t0 = children?.passed;
s = 1;
if (isTrue(t0)) {
block1: {
t0 = children?.passed;
s = 2;
t1 = showsTags.call(r, t0);
s = 3;
if (isTrue(t1)) {
if ((p = r.at) > 16384) p = r.settle(); draft.setInt32(p + 0, 7107900, true); r.at = p + 3;
t0 = children?.passed;
s = 4;
t1 = addOthers.call(r, t0);
t2 = t1 ?? undefined;
v1 = t2;
if ((p = r.at) > 16384) p = r.settle(); draft.setInt32(p + 0, 62, true); r.at = p + 1;
break block1;
}
}
break block0;
}
if ((p = r.at) > 16384) p = r.settle(); draft.setInt32(p + 0, 1047295292, true); r.at = p + 4;
}
s = 5;
t0 = d0?.["entries"];
if (t0 === undefined || typeof t0 === "function" || objectPrototype["entries"] !== undefined) t0 = settleField(r, d0, "entries", t0);
s = 6;
t1 = itemsToRepeat.call(r, t0);
t2 = t1 ?? undefined;
s = 7;
t3 = Array.isArray(t2) ? undefined : openCursor(r, t2, false);
t4 = t3 === undefined ? t2.length : 0;
t5 = 0;
block2: while (t3 === undefined ? t5 < t4 : (s = 7, t3.advance())) {
d1 = t3 === undefined ? t2[t5] : t3.value;
t5++;
block3: {
s = 8;
t6 = d1?.["label"];
if (t6 === undefined || typeof t6 === "function" || objectPrototype["label"] !== undefined) t6 = settleField(r, d1, "label", t6);
s = 9;
t7 = holds.call(r, t6);
s = 10;
if (isTrue(t7)) {
s = 11;
t6 = d1?.["tag"];
if (t6 === undefined || typeof t6 === "function" || objectPrototype["tag"] !== undefined) t6 = settleField(r, d1, "tag", t6);
s = 12;
t7 = tagName.call(r, t6, "li");
t8 = t7 ?? undefined;
v1 = t8;
if ((p = r.at) > 16384) p = r.settle(); draft.setInt32(p + 0, 30780, true); r.at = p + 2;
t6 = v1;
s = 13;
t7 = rename.call(r, t6);
t8 = t7 ?? undefined;
v2 = t8;
if ((p = r.at) > 16384) p = r.settle(); draft.setInt32(p + 0, 62, true); r.at = p + 1;
s = 14;
t6 = d1?.["kind"];
if (t6 === undefined || typeof t6 === "function" || objectPrototype["kind"] !== undefined) t6 = settleField(r, d1, "kind", t6);
t7 = d1 ?? undefined;
s = 15;
t8 = overrides.call(r, false, "class", " class=\"big\"");
t9 = { fills: constants[0], self, outer: children, captured: [], passed: t8 };
s = 16;
callByName(r, t6, t7, depth, t9);
s = 17;
t6 = d1?.["more"];
if (t6 === undefined || typeof t6 === "function" || objectPrototype["more"] !== undefined) t6 = settleField(r, d1, "more", t6);
s = 18;
t7 = dotOr.call(r, t6, d1);
t8 = t7 ?? undefined;
v3 = t8;
if ((p = r.at) > 16384) p = r.settle(); draft.setInt32(p + 0, 4090172, true); r.at = p + 3;
t6 = v3;
s = 19;
t7 = t6?.["markup"];
if (t7 === undefined || typeof t7 === "function" || objectPrototype["markup"] !== undefined) t7 = settleField(r, t6, "markup", t7);
s = 20;
t8 = writeRaw.call(r, t7);
t9 = t8 ?? undefined;
v4 = t9;
if ((p = r.at) > 16384) p = r.settle(); draft.setFloat64(p + 0, (2.1524931060427444e-306), true); r.at = p + 7;
t6 = v1;
s = 21;
t7 = rename.call(r, t6);
t8 = t7 ?? undefined;
v5 = t8;
if ((p = r.at) > 16384) p = r.settle(); draft.setInt32(p + 0, 62, true); r.at = p + 1;
break block3;
}
}
}
if (t3 !== undefined) { s = 7; t3.close(); }
block4: {
t0 = children?.passed;
s = 22;
t1 = showsTags.call(r, t0);
s = 23;
if (isTrue(t1)) {
if ((p = r.at) > 16384) p = r.settle(); draft.setFloat64(p + 0, (1.324627503415e-312), true); r.at = p + 5;
break block4;
}
}
} catch (thrown) { throw unwind(thrown, sites, s, [d0,d1]); }
};
} },
{ source: 2, needs: [], load(source) {
const sites = { source, table: [117,138,0] };
const constants = [];
return function (r, d0, self, depth, children) {
if (depth > r.limits.depth) refuseDepth(r);
let s = 0, p = 0, v0;
try {
v0 = d0;
} catch (thrown) { throw unwind(thrown, sites, s, [d0]); }
};
} },
{ source: 4, needs: [], load(source) {
const sites = { source, table: [0,1,0] };
const constants = [];
return function (r, d0, self, depth, children) {
if (depth > r.limits.depth) refuseDepth(r);
let s = 0, p = 0, v0;
try {
v0 = d0;
if ((p = r.at) > 16384) p = r.settle(); draft.setInt32(p + 0, 10, true); r.at = p + 1;
} catch (thrown) { throw unwind(thrown, sites, s, [d0]); }
};
} },
{ source: 2, needs: [], load(source) {
const sites = { source, table: [0,1,0,22,41,0,85,93,0,85,93,0,97,117,0,117,138,0] };
const constants = [];
return function (r, d0, self, depth, children) {
if (depth > r.limits.depth) refuseDepth(r);
let s = 0, p = 0, v0, t0;
try {
v0 = d0;
if ((p = r.at) > 16384) p = r.settle(); draft.setFloat64(p + 0, (6.32300682255799e+233), true); draft.setFloat64(p + 8, (1.6492636871213678e-18), true); draft.setFloat64(p + 16, (3.38955377553744e-310), true); r.at = p + 22;
s = 1;
t0 = self.callees[0] ?? refuse("unknown-template", "there is no template named \"title\"");
t0.run(r, d0 ?? undefined, t0, depth + 1, undefined);
if ((p = r.at) > 16384) p = r.settle(); draft.setFloat64(p + 0, (3.990466018220459e-8), true); draft.setFloat64(p + 8, (2.037283860953445e+174), true); draft.setFloat64(p + 16, (1.3808375366853821e+267), true); draft.setInt32(p + 24, 8765, true); r.at = p + 26;
s = 2;
t0 = r.funcs["viewName"];
t0 = t0 === undefined ? (r.page.name) : ready(t0());
s = 3;
printInAttribute(r, t0);
if ((p = r.at) > 16384) p = r.settle(); draft.setInt32(p + 0, 15906, true); r.at = p + 2;
s = 4;
t0 = self.callees[1] ?? refuse("unknown-template", "there is no template named \"nav\"");
t0.run(r, d0 ?? undefined, t0, depth + 1, undefined);
s = 5;
t0 = self.callees[2] ?? refuse("unknown-template", "there is no template named \"content\"");
t0.run(r, d0 ?? undefined, t0, depth + 1, undefined);
if ((p = r.at) > 16384) p = r.settle(); draft.setFloat64(p + 0, (2.4775127588169803e-259), true); r.at = p + 8;
} catch (thrown) { throw unwind(thrown, sites, s, [d0]); }
};
} },
{ source: 2, needs: [], load(source) {
const sites = { source, table: [22,41,0,43,48,0,43,48,0] };
const constants = [];
return function (r, d0, self, depth, children) {
if (depth > r.limits.depth) refuseDepth(r);
let s = 0, p = 0, v0, t0;
try {
v0 = d0;
s = 1;
t0 = d0?.["site"];
if (t0 === undefined || typeof t0 === "function" || objectPrototype["site"] !== undefined) t0 = settleField(r, d0, "site", t0);
s = 2;
printInRcdata(r, t0);
} catch (thrown) { throw unwind(thrown, sites, s, [d0]); }
};
} },
{ source: 5, needs: [], load(source) {
const sites = { source, table: [0,1,0] };
const constants = [];
return function (r, d0, self, depth, children) {
if (depth > r.limits.depth) refuseDepth(r);
let s = 0, p = 0, v0;
try {
v0 = d0;
if ((p = r.at) > 16384) p = r.settle(); draft.setInt32(p + 0, 10, true); r.at = p + 1;
} catch (thrown) { throw unwind(thrown, sites, s, [d0]); }
};
} },
{ source: 6, needs: [], load(source) {
const sites = { source, table: [0,1,0] };
const constants = [];
return function (r, d0, self, depth, children) {
if (depth > r.limits.depth) refuseDepth(r);
let s = 0, p = 0, v0;
try {
v0 = d0;
if ((p = r.at) > 16384) p = r.settle(); draft.setInt32(p + 0, 10, true); r.at = p + 1;
} catch (thrown) { throw unwind(thrown, sites, s, [d0]); }
};
} },
{ source: 7, needs: [], load(source) {
const sites = { source, table: [0,1,0] };
const constants = [];
return function (r, d0, self, depth, children) {
if (depth > r.limits.depth) refuseDepth(r);
let s = 0, p = 0, v0;
try {
v0 = d0;
if ((p = r.at) > 16384) p = r.settle(); draft.setInt32(p + 0, 10, true); r.at = p + 1;
} catch (thrown) { throw unwind(thrown, sites, s, [d0]); }
};
} },
{ source: 8, needs: [], load(source) {
const sites = { source, table: [0,1,0,6,23,0,6,23,0] };
const constants = [];
return function (r, d0, self, depth, children) {
if (depth > r.limits.depth) refuseDepth(r);
let s = 0, p = 0, v0, t0;
try {
v0 = d0;
if ((p = r.at) > 16384) p = r.settle(); draft.setInt32(p + 0, 1043425340, true); r.at = p + 4;
s = 1;
t0 = r.funcs["include"];
t0 = t0 === undefined ? (includeMarkup(r, "flash", d0, depth)) : ready(t0("flash", d0));
s = 2;
printInHtml(r, t0);
if ((p = r.at) > 16384) p = r.settle(); draft.setFloat64(p + 0, (5.564282500567e-311), true); r.at = p + 6;
} catch (thrown) { throw unwind(thrown, sites, s, [d0]); }
};
} },
{ source: 9, needs: [], load(source) {
const sites = { source, table: [0,1,0] };
const constants = [];
return function (r, d0, self, depth, children) {
if (depth > r.limits.depth) refuseDepth(r);
let s = 0, p = 0, v0;
try {
v0 = d0;
if ((p = r.at) > 16384) p = r.settle(); draft.setInt32(p + 0, 2570, true); r.at = p + 2;
} catch (thrown) { throw unwind(thrown, sites, s, [d0]); }
};
} },
{ source: 10, needs: [], load(source) {
const sites = { source, table: [0,1,0] };
const constants = [];
return function (r, d0, self, depth, children) {
if (depth > r.limits.depth) refuseDepth(r);
let s = 0, p = 0, v0;
try {
v0 = d0;
if ((p = r.at) > 16384) p = r.settle(); draft.setInt32(p + 0, 10, true); r.at = p + 1;
} catch (thrown) { throw unwind(thrown, sites, s, [d0]); }
};
} },
{ source: 11, needs: [], load(source) {
const sites = { source, table: [0,1,0] };
const constants = [];
return function (r, d0, self, depth, children) {
if (depth > r.limits.depth) refuseDepth(r);
let s = 0, p = 0, v0;
try {
v0 = d0;
if ((p = r.at) > 16384) p = r.settle(); draft.setInt32(p + 0, 10, true); r.at = p + 1;
} catch (thrown) { throw unwind(thrown, sites, s, [d0]); }
};
} },
{ source: 3, needs: [], load(source) {
const sites = { source, table: [0,1,0] };
const constants = [];
return function (r, d0, self, depth, children) {
if (depth > r.limits.depth) refuseDepth(r);
let s = 0, p = 0, v0;
try {
v0 = d0;
} catch (thrown) { throw unwind(thrown, sites, s, [d0]); }
};
} },
{ source: 4, needs: [], load(source) {
const sites = { source, table: [0,20,0,22,27,0,22,35,0,22,40,0,22,40,0] };
const constants = [];
return function (r, d0, self, depth, children) {
if (depth > r.limits.depth) refuseDepth(r);
let s = 0, p = 0, v0, t0, t1, t2;
try {
v0 = d0;
s = 1;
t0 = d0?.["user"];
if (t0 === undefined || typeof t0 === "function" || objectPrototype["user"] !== undefined) t0 = settleField(r, d0, "user", t0);
s = 2;
t1 = t0?.["address"];
if (t1 === undefined || typeof t1 === "function" || objectPrototype["address"] !== undefined) t1 = settleField(r, t0, "address", t1);
s = 3;
t2 = t1?.["city"];
if (t2 === undefined || typeof t2 === "function" || objectPrototype["city"] !== undefined) t2 = settleField(r, t1, "city", t2);
s = 4;
printInHtml(r, t2);
} catch (thrown) { throw unwind(thrown, sites, s, [d0]); }
};
} },
{ source: 5, needs: [], load(source) {
const sites = { source, table: [0,16,0,22,27,0,22,27,0] };
const constants = [];
return function (r, d0, self, depth, children) {
if (depth > r.limits.depth) refuseDepth(r);
let s = 0, p = 0, v0, t0;
try {
v0 = d0;
if ((p = r.at) > 16384) p = r.settle(); draft.setInt32(p + 0, 544110415, true); r.at = p + 4;
s = 1;
t0 = d0?.["name"];
if (t0 === undefined || typeof t0 === "function" || objectPrototype["name"] !== undefined) t0 = settleField(r, d0, "name", t0);
s = 2;
printInHtml(r, t0);
} catch (thrown) { throw unwind(thrown, sites, s, [d0]); }
};
} },
{ source: 5, needs: [], load(source) {
const sites = { source, table: [36,56,0,66,72,0,58,72,0,58,72,0] };
const constants = [];
return function (r, d0, self, depth, children) {
if (depth > r.limits.depth) refuseDepth(r);
let s = 0, p = 0, v0, t0, t1;
try {
v0 = d0;
s = 1;
t0 = d0?.["which"];
if (t0 === undefined || typeof t0 === "function" || objectPrototype["which"] !== undefined) t0 = settleField(r, d0, "which", t0);
s = 2;
t1 = r.funcs["include"];
t1 = t1 === undefined ? (includeMarkup(r, t0, r.data, depth)) : ready(t1(t0));
s = 3;
printInHtml(r, t1);
} catch (thrown) { throw unwind(thrown, sites, s, [d0]); }
};
} },
{ source: 6, needs: [], load(source) {
const sites = { source, table: [167,187,0,201,202,0,216,221,0,216,221,0,239,244,0,239,244,0] };
const constants = [];
return function (r, d0, self, depth, children) {
if (depth > r.limits.depth) refuseDepth(r);
let s = 0, p = 0, v0, t0;
try {
v0 = d0;
if ((p = r.at) > 16384) p = r.settle(); draft.setFloat64(p + 0, (1.1531414278186497e+214), true); draft.setInt32(p + 8, 540876908, true); r.at = p + 12;
s = 1;
printInHtml(r, d0);
if ((p = r.at) > 16384) p = r.settle(); draft.setFloat64(p + 0, (2.9229884471594114e-14), true); draft.setInt32(p + 8, 24608, true); r.at = p + 10;
s = 2;
t0 = d0?.["text"];
if (t0 === undefined || typeof t0 === "function" || objectPrototype["text"] !== undefined) t0 = settleField(r, d0, "text", t0);
s = 3;
printInHtml(r, t0);
if ((p = r.at) > 16384) p = r.settle(); draft.setFloat64(p + 0, (5.304795628774198e+180), true); draft.setFloat64(p + 8, (2.56002639041146e-310), true); r.at = p + 14;
s = 4;
t0 = d0?.["text"];
if (t0 === undefined || typeof t0 === "function" || objectPrototype["text"] !== undefined) t0 = settleField(r, d0, "text", t0);
s = 5;
printInHtml(r, t0);
if ((p = r.at) > 16384) p = r.settle(); draft.setInt32(p + 0, 15151, true); r.at = p + 2;
} catch (thrown) { throw unwind(thrown, sites, s, [d0]); }
};
} },
{ source: 7, needs: [["day",30,33]], load(source) {
const sites = { source, table: [0,20,0,34,38,0,30,38,0,42,46,0,51,79,0,51,62,0,51,62,0,51,79,0,85,103,0,85,97,0,85,97,0,84,110,0,84,117,0,84,117,0,122,139,0,122,139,0] };
const constants = [];
return function (r, d0, self, depth, children) {
if (depth > r.limits.depth) refuseDepth(r);
let s = 0, p = 0, v0, v1, t0, t1, t2, t3, t4;
try {
v0 = d0;
s = 1;
t0 = d0?.["day"];
if (t0 === undefined || typeof t0 === "function" || objectPrototype["day"] !== undefined) t0 = settleField(r, d0, "day", t0);
s = 2;
t1 = r.funcs["day"];
t1 = ready(t1(t0));
t2 = t1 ?? undefined;
v1 = t2;
t0 = v1;
s = 3;
printInHtml(r, t0);
if ((p = r.at) > 16384) p = r.settle(); draft.setInt32(p + 0, 32, true); r.at = p + 1;
t0 = v1;
t1 = undefined;

if (t0 !== undefined) {
s = 4;
s = 5;
t1 = invoke(r, t0, "Format", ["Mon 2 Jan 2006"]);
} else {
s = 6;
missingField(r, t0, "Format");
}
s = 7;
printInHtml(r, t1);
if ((p = r.at) > 16384) p = r.settle(); draft.setInt32(p + 0, 32, true); r.at = p + 1;
t0 = v1;
t1 = undefined;

if (t0 !== undefined) {
s = 8;
s = 9;
t1 = invoke(r, t0, "AddDate", [(0), (1), (0)]);
} else {
s = 10;
missingField(r, t0, "AddDate");
}
t2 = t1 ?? undefined;
s = 11;
t3 = t2?.["Month"];
if (t3 === undefined || typeof t3 === "function" || objectPrototype["Month"] !== undefined) t3 = settleField(r, t2, "Month", t3);
s = 12;
t4 = t3?.["String"];
if (t4 === undefined || typeof t4 === "function" || objectPrototype["String"] !== undefined) t4 = settleField(r, t3, "String", t4);
s = 13;
printInHtml(r, t4);
if ((p = r.at) > 16384) p = r.settle(); draft.setInt32(p + 0, 32, true); r.at = p + 1;
t0 = v1;
s = 14;
t1 = r.funcs["date"];
t1 = t1 === undefined ? (date.call(r, "15:04", t0)) : ready(t1("15:04", t0));
s = 15;
printInHtml(r, t1);
} catch (thrown) { throw unwind(thrown, sites, s, [d0]); }
};
} },
{ source: 9, needs: [], load(source) {
const sites = { source, table: [0,18,0,24,30,0,20,30,0,20,30,0] };
const constants = [];
return function (r, d0, self, depth, children) {
if (depth > r.limits.depth) refuseDepth(r);
let s = 0, p = 0, v0, t0, t1;
try {
v0 = d0;
s = 1;
t0 = d0?.["items"];
if (t0 === undefined || typeof t0 === "function" || objectPrototype["items"] !== undefined) t0 = settleField(r, d0, "items", t0);
s = 2;
t1 = (len.call(r, t0));
s = 3;
printInHtml(r, t1);
if ((p = r.at) > 16384) p = r.settle(); draft.setFloat64(p + 0, (6.2703694590155e-310), true); r.at = p + 6;
} catch (thrown) { throw unwind(thrown, sites, s, [d0]); }
};
} },
{ source: 9, needs: [["money",197,202]], load(source) {
const sites = { source, table: [125,146,0,157,161,0,157,161,0,168,173,0,168,173,0,179,184,0,187,192,0,179,192,0,203,209,0,197,209,0,197,209,0] };
const constants = [];
return function (r, d0, self, depth, children) {
if (depth > r.limits.depth) refuseDepth(r);
let s = 0, p = 0, v0, t0, t1;
try {
v0 = d0;
if ((p = r.at) > 16384) p = r.settle(); draft.setFloat64(p + 0, (6.365404760337923e-13), true); draft.setInt32(p + 8, 34, true); r.at = p + 9;
s = 1;
t0 = d0?.["url"];
if (t0 === undefined || typeof t0 === "function" || objectPrototype["url"] !== undefined) t0 = settleField(r, d0, "url", t0);
s = 2;
printAsUrl(r, t0);
if (r.refusal !== undefined) reportRefusal(r, sites, 2);
if ((p = r.at) > 16384) p = r.settle(); draft.setInt32(p + 0, 4026687, true); r.at = p + 3;
s = 3;
t0 = d0?.["name"];
if (t0 === undefined || typeof t0 === "function" || objectPrototype["name"] !== undefined) t0 = settleField(r, d0, "name", t0);
s = 4;
printInUrlQuery(r, t0);
if ((p = r.at) > 16384) p = r.settle(); draft.setInt32(p + 0, 15906, true); r.at = p + 2;
s = 5;
t0 = d0?.["name"];
if (t0 === undefined || typeof t0 === "function" || objectPrototype["name"] !== undefined) t0 = settleField(r, d0, "name", t0);
s = 6;
t1 = r.funcs["upper"];
t1 = t1 === undefined ? (upper.call(r, t0)) : ready(t1(t0));
s = 7;
printInHtml(r, t1);
if ((p = r.at) > 16384) p = r.settle(); draft.setInt32(p + 0, 32, true); r.at = p + 1;
s = 8;
t0 = d0?.["price"];
if (t0 === undefined || typeof t0 === "function" || objectPrototype["price"] !== undefined) t0 = settleField(r, d0, "price", t0);
s = 9;
t1 = r.funcs["money"];
t1 = ready(t1(t0));
s = 10;
printInHtml(r, t1);
if ((p = r.at) > 16384) p = r.settle(); draft.setInt32(p + 0, 1046556476, true); r.at = p + 4;
} catch (thrown) { throw unwind(thrown, sites, s, [d0]); }
};
} },
{ source: 10, needs: [], load(source) {
const sites = { source, table: [0,20,0,22,27,0,22,33,0,22,33,0] };
const constants = [];
return function (r, d0, self, depth, children) {
if (depth > r.limits.depth) refuseDepth(r);
let s = 0, p = 0, v0, t0, t1;
try {
v0 = d0;
s = 1;
t0 = d0?.["post"];
if (t0 === undefined || typeof t0 === "function" || objectPrototype["post"] !== undefined) t0 = settleField(r, d0, "post", t0);
s = 2;
t1 = t0?.["title"];
if (t1 === undefined || typeof t1 === "function" || objectPrototype["title"] !== undefined) t1 = settleField(r, t0, "title", t1);
s = 3;
printInHtml(r, t1);
} catch (thrown) { throw unwind(thrown, sites, s, [d0]); }
};
} },
{ source: 11, needs: [], load(source) {
const sites = { source, table: [0,20,0,38,43,0,38,48,0,20,50,0,67,72,0,67,72,0,20,50,0,114,118,0,95,126,0,95,126,0] };
const constants = [{ "#note": { solid: true, certain: true, run: function (r, given, depth) {
const { self, outer: children } = given, d0 = given.captured[0];
let s = 0, p = 0, t0;
try {
if ((p = r.at) > 16384) p = r.settle(); draft.setFloat64(p + 0, (1.1616093934946542e-12), true); draft.setFloat64(p + 8, (1.6762794491111211e-307), true); r.at = p + 15;
s = 4;
t0 = d0?.["note"];
if (t0 === undefined || typeof t0 === "function" || objectPrototype["note"] !== undefined) t0 = settleField(r, d0, "note", t0);
s = 5;
printInHtml(r, t0);
if ((p = r.at) > 16384) p = r.settle(); draft.setInt32(p + 0, 1047080764, true); r.at = p + 4;
} catch (thrown) { throw unwind(thrown, sites, s, [d0]); }
} },
"#": { solid: true, certain: true, run: function (r, given, depth) {
const { self, outer: children } = given, d0 = given.captured[0];
let s = 0, p = 0;
try {
if ((p = r.at) > 16384) p = r.settle(); draft.setFloat64(p + 0, (2.36440259523e-312), true); r.at = p + 5;
} catch (thrown) { throw unwind(thrown, sites, s, [d0]); }
} } },
{ "#fallback": { solid: true, certain: false, run: function (r, given, depth) {
const { self, outer: children } = given, d0 = given.captured[0];
let s = 0, p = 0;
try {
if ((p = r.at) > 16384) p = r.settle(); draft.setFloat64(p + 0, (1.1616093934946542e-12), true); draft.setFloat64(p + 8, (5.248665991269292e+170), true); draft.setFloat64(p + 16, (3.7754778910299216e-81), true); draft.setInt32(p + 24, 15977, true); r.at = p + 26;
} catch (thrown) { throw unwind(thrown, sites, s, [d0]); }
} } }];
return function (r, d0, self, depth, children) {
if (depth > r.limits.depth) refuseDepth(r);
let s = 0, p = 0, v0, t0, t1, t2, t3, t4, t5;
try {
v0 = d0;
if ((p = r.at) > 16384) p = r.settle(); draft.setFloat64(p + 0, (1.3480943728252002e+161), true); draft.setInt32(p + 8, 4088946, true); r.at = p + 11;
s = 1;
t0 = d0?.["user"];
if (t0 === undefined || typeof t0 === "function" || objectPrototype["user"] !== undefined) t0 = settleField(r, d0, "user", t0);
s = 2;
t1 = t0?.["name"];
if (t1 === undefined || typeof t1 === "function" || objectPrototype["name"] !== undefined) t1 = settleField(r, t0, "name", t1);
s = 3;
t2 = { "name": t1 };
t3 = t2 ?? undefined;
t4 = { fills: constants[0], self, outer: children, captured: [d0], passed: undefined };
s = 6;
t5 = self.callees[0];
if (r.parts.intercepts("user-card", false)) r.parts.run({ tag: "user-card", deferred: false, place: placeOf(sites, 6), routine: t5, props: t3, depth: depth + 1, children: t4 }); else
t5.run(r, t3, t5, depth + 1, t4);
if ((p = r.at) > 16384) p = r.settle(); draft.setFloat64(p + 0, (5.556567256480264e+169), true); draft.setFloat64(p + 8, (7.751271784466768e+228), true); draft.setFloat64(p + 16, (6.9784373388165984e+252), true); draft.setInt32(p + 24, 62, true); r.at = p + 25;
s = 7;
t0 = d0?.["sku"];
if (t0 === undefined || typeof t0 === "function" || objectPrototype["sku"] !== undefined) t0 = settleField(r, d0, "sku", t0);
s = 8;
t1 = { "sku": t0 };
t2 = t1 ?? undefined;
t3 = { fills: constants[1], self, outer: children, captured: [d0], passed: undefined };
s = 9;
t4 = self.callees[1];
if (r.parts.intercepts("stock-count", true)) r.parts.run({ tag: "stock-count", deferred: true, place: placeOf(sites, 9), routine: t4, props: t2, depth: depth + 1, children: t3 }); else
t4.run(r, t2, t4, depth + 1, t3);
if ((p = r.at) > 16384) p = r.settle(); draft.setFloat64(p + 0, (6.7226155391292834e-90), true); draft.setFloat64(p + 8, (3.39273843034606e-310), true); r.at = p + 14;
} catch (thrown) { throw unwind(thrown, sites, s, [d0]); }
};
} },
{ source: 12, needs: [], load(source) {
const sites = { source, table: [0,1,0,15,20,0,15,20,0,26,44,0,58,64,0] };
const constants = [];
return function (r, d0, self, depth, children) {
if (depth > r.limits.depth) refuseDepth(r);
let s = 0, p = 0, v0, t0;
try {
v0 = d0;
if ((p = r.at) > 16384) p = r.settle(); draft.setInt32(p + 0, 4088380, true); r.at = p + 3;
s = 1;
t0 = d0?.["name"];
if (t0 === undefined || typeof t0 === "function" || objectPrototype["name"] !== undefined) t0 = settleField(r, d0, "name", t0);
s = 2;
printInHtml(r, t0);
if ((p = r.at) > 16384) p = r.settle(); draft.setInt32(p + 0, 1046622012, true); r.at = p + 4;
s = 3;
t0 = children?.fills["#note"];
if (t0 === undefined || !printFill(t0, r, children, depth + 1)) {
if ((p = r.at) > 16384) p = r.settle(); draft.setFloat64(p + 0, (9.547714178167292e-307), true); r.at = p + 7;
}
s = 4;
t0 = children?.fills["#"];
t0?.run(r, children, depth + 1);
} catch (thrown) { throw unwind(thrown, sites, s, [d0]); }
};
} },
{ source: 13, needs: [], load(source) {
const sites = { source, table: [0,1,0,12,18,0,12,18,0,26,30,0,26,30,0] };
const constants = [];
return function (r, d0, self, depth, children) {
if (depth > r.limits.depth) refuseDepth(r);
let s = 0, p = 0, v0, t0;
try {
v0 = d0;
s = 1;
t0 = d0?.["count"];
if (t0 === undefined || typeof t0 === "function" || objectPrototype["count"] !== undefined) t0 = settleField(r, d0, "count", t0);
s = 2;
printInHtml(r, t0);
if ((p = r.at) > 16384) p = r.settle(); draft.setInt32(p + 0, 543584032, true); r.at = p + 4;
s = 3;
t0 = d0?.["sku"];
if (t0 === undefined || typeof t0 === "function" || objectPrototype["sku"] !== undefined) t0 = settleField(r, d0, "sku", t0);
s = 4;
printInHtml(r, t0);
} catch (thrown) { throw unwind(thrown, sites, s, [d0]); }
};
} },
{ source: 14, needs: [], load(source) {
const sites = { source, table: [0,1,0,16,40,0] };
const constants = [];
return function (r, d0, self, depth, children) {
if (depth > r.limits.depth) refuseDepth(r);
let s = 0, p = 0, v0, t0;
try {
v0 = d0;
if ((p = r.at) > 16384) p = r.settle(); draft.setFloat64(p + 0, (5.801056087516504e-13), true); draft.setFloat64(p + 8, (2.1456852780107e-9), true); r.at = p + 16;
s = 1;
t0 = self.callees[0] ?? refuse("unknown-template", "there is no template named \"content\"");
t0.run(r, d0 ?? undefined, t0, depth + 1, undefined);
if ((p = r.at) > 16384) p = r.settle(); draft.setFloat64(p + 0, (1.4246027478582546e-308), true); r.at = p + 7;
} catch (thrown) { throw unwind(thrown, sites, s, [d0]); }
};
} },
{ source: 15, needs: [], load(source) {
const sites = { source, table: [0,1,0,20,44,0] };
const constants = [];
return function (r, d0, self, depth, children) {
if (depth > r.limits.depth) refuseDepth(r);
let s = 0, p = 0, v0, t0;
try {
v0 = d0;
if ((p = r.at) > 16384) p = r.settle(); draft.setFloat64(p + 0, (1.287794702340951e+214), true); draft.setFloat64(p + 8, (8.820871144396275e+199), true); draft.setInt32(p + 16, 1042445422, true); r.at = p + 20;
s = 1;
t0 = self.callees[0] ?? refuse("unknown-template", "there is no template named \"content\"");
t0.run(r, d0 ?? undefined, t0, depth + 1, undefined);
if ((p = r.at) > 16384) p = r.settle(); draft.setFloat64(p + 0, (2.4740255891011785e-259), true); r.at = p + 8;
} catch (thrown) { throw unwind(thrown, sites, s, [d0]); }
};
} },
{ source: 3, needs: [], load(source) {
const sites = { source, table: [6,27,0,6,27,0,6,27,0,6,27,0] };
const constants = [{ "#": { solid: false, certain: false, run: function (r, given, depth) {
const { self, outer: children } = given, d0 = given.captured[0];
let s = 0, p = 0, t0;
try {
s = 2;
t0 = self.callees[0] ?? refuse("unknown-template", "there is no template named \"\x3cpage>\"");
t0.run(r, d0 ?? undefined, t0, depth + 1, undefined);
} catch (thrown) { throw unwind(thrown, sites, s, [d0]); }
} } }];
return function (r, d0, self, depth, children) {
if (depth > r.limits.depth) refuseDepth(r);
let s = 0, p = 0, v0, t0, t1, t2, t3;
try {
v0 = d0;
s = 1;
t0 = r.layoutData ?? d0;
t1 = t0 ?? undefined;
t2 = { fills: constants[0], self, outer: children, captured: [d0], passed: undefined };
s = 3;
t3 = self.callees[1];
t3.run(r, t1, t3, depth + 1, t2);
} catch (thrown) { throw unwind(thrown, sites, s, [d0]); }
};
} },
{ source: 6, needs: [], load(source) {
const sites = { source, table: [0,20,0,31,36,0,31,36,0,55,60,0,55,60,0,80,85,0,80,85,0,92,97,0,92,97,0,117,121,0,117,121,0,140,145,0,140,145,0,167,187,0,293,298,0,267,298,0,267,298,0,303,318,0,303,318,0,345,349,0,329,349,0,353,357,1,362,368,1,386,387,0,391,392,1] };
const constants = [];
return function (r, d0, self, depth, children) {
if (depth > r.limits.depth) refuseDepth(r);
let s = 0, p = 0, d1, v0, v1, v2, t0, t1, t2, t3, t4, t5;
try {
v0 = d0;
if ((p = r.at) > 16384) p = r.settle(); draft.setFloat64(p + 0, (3.689792566677345e+180), true); draft.setInt32(p + 8, 61, true); r.at = p + 9;
s = 1;
t0 = d0?.["text"];
if (t0 === undefined || typeof t0 === "function" || objectPrototype["text"] !== undefined) t0 = settleField(r, d0, "text", t0);
s = 2;
writeText(r, escapeUnquoted(t0, r));
if (r.refusal !== undefined) reportRefusal(r, sites, 2);
if ((p = r.at) > 16384) p = r.settle(); draft.setFloat64(p + 0, (9.416577269017475e-144), true); draft.setFloat64(p + 8, (4.513648166253532e-308), true); r.at = p + 15;
s = 3;
t0 = d0?.["text"];
if (t0 === undefined || typeof t0 === "function" || objectPrototype["text"] !== undefined) t0 = settleField(r, d0, "text", t0);
s = 4;
printInAttribute(r, filterCssValue(t0, r));
if (r.refusal !== undefined) reportRefusal(r, sites, 4);
if ((p = r.at) > 16384) p = r.settle(); draft.setFloat64(p + 0, (7.675754150699342e+170), true); draft.setFloat64(p + 8, (4.738918456872439e-120), true); r.at = p + 16;
s = 5;
t0 = d0?.["text"];
if (t0 === undefined || typeof t0 === "function" || objectPrototype["text"] !== undefined) t0 = settleField(r, d0, "text", t0);
s = 6;
writeText(r, escapeJsString(t0, r));
if (r.refusal !== undefined) reportRefusal(r, sites, 6);
if ((p = r.at) > 16384) p = r.settle(); draft.setInt32(p + 0, 2108455, true); r.at = p + 3;
s = 7;
t0 = d0?.["text"];
if (t0 === undefined || typeof t0 === "function" || objectPrototype["text"] !== undefined) t0 = settleField(r, d0, "text", t0);
s = 8;
printInAttribute(r, escapeJsValue(t0, r));
if (r.refusal !== undefined) reportRefusal(r, sites, 8);
if ((p = r.at) > 16384) p = r.settle(); draft.setFloat64(p + 0, (1.3978354783127993e-152), true); draft.setFloat64(p + 8, (9.435312466919317e-144), true); r.at = p + 16;
s = 9;
t0 = d0?.["url"];
if (t0 === undefined || typeof t0 === "function" || objectPrototype["url"] !== undefined) t0 = settleField(r, d0, "url", t0);
s = 10;
printInAttribute(r, escapeSrcset(t0, r));
if (r.refusal !== undefined) reportRefusal(r, sites, 10);
if ((p = r.at) > 16384) p = r.settle(); draft.setFloat64(p + 0, (5.247924265160467e+180), true); draft.setFloat64(p + 8, (1.6899688615455571e-307), true); r.at = p + 15;
s = 11;
t0 = d0?.["text"];
if (t0 === undefined || typeof t0 === "function" || objectPrototype["text"] !== undefined) t0 = settleField(r, d0, "text", t0);
s = 12;
printInRcdata(r, t0);
if ((p = r.at) > 16384) p = r.settle(); draft.setFloat64(p + 0, (9.311195137618096e+242), true); draft.setFloat64(p + 8, (1.0375502412325791e+243), true); draft.setInt32(p + 16, 1047818345, true); r.at = p + 20;
s = 13;
t0 = self.callees[0] ?? refuse("unknown-template", "there is no template named \"script\"");
t0.run(r, d0 ?? undefined, t0, depth + 1, undefined);
if ((p = r.at) > 16384) p = r.settle(); draft.setFloat64(p + 0, (7.520302005158763e+252), true); draft.setInt32(p + 8, 2622, true); r.at = p + 10;
s = 14;
t0 = d0?.["text"];
if (t0 === undefined || typeof t0 === "function" || objectPrototype["text"] !== undefined) t0 = settleField(r, d0, "text", t0);
s = 15;
t1 = (printf.call(r, "%6.2f %q", (3.14159), t0));
s = 16;
printInHtml(r, t1);
if ((p = r.at) > 16384) p = r.settle(); draft.setInt32(p + 0, 32, true); r.at = p + 1;
s = 17;
t0 = r.funcs["safeHTML"];
t0 = t0 === undefined ? (safeHTML.call(r, "\x3chr>")) : ready(t0("\x3chr>"));
s = 18;
printInHtml(r, t0);
if ((p = r.at) > 16384) p = r.settle(); draft.setInt32(p + 0, 32, true); r.at = p + 1;
s = 19;
t0 = d0?.["map"];
if (t0 === undefined || typeof t0 === "function" || objectPrototype["map"] !== undefined) t0 = settleField(r, d0, "map", t0);
t1 = t0 ?? undefined;
v1 = t1;
v2 = t1;
s = 20;
t2 = Array.isArray(t1) ? undefined : openCursor(r, t1, true);
t3 = t2 === undefined ? t1.length : 0;
t4 = 0;
block0: while (t2 === undefined ? t4 < t3 : (s = 20, t2.advance())) {
d1 = t2 === undefined ? t1[t4] : t2.value;
v1 = t2 === undefined ? t4 : t2.key;
v2 = d1;
t4++;
t5 = v1;
s = 21;
printInHtml(r, t5);
if ((p = r.at) > 16384) p = r.settle(); draft.setInt32(p + 0, 61, true); r.at = p + 1;
t5 = v2;
s = 22;
printInHtml(r, t5);
if ((p = r.at) > 16384) p = r.settle(); draft.setInt32(p + 0, 59, true); r.at = p + 1;
}
if (t2 !== undefined) { s = 20; t2.close(); }
t0 = (2) ?? undefined;
s = 23;
t1 = Array.isArray(t0) ? undefined : openCursor(r, t0, false);
t2 = t1 === undefined ? t0.length : 0;
t3 = 0;
block1: while (t1 === undefined ? t3 < t2 : (s = 23, t1.advance())) {
d1 = t1 === undefined ? t0[t3] : t1.value;
t3++;
s = 24;
printInHtml(r, d1);
}
if (t1 !== undefined) { s = 23; t1.close(); }
} catch (thrown) { throw unwind(thrown, sites, s, [d0,d1]); }
};
} },
{ source: 6, needs: [], load(source) {
const sites = { source, table: [167,187,0,201,202,0,216,221,0,216,221,0,239,244,0,239,244,0] };
const constants = [];
return function (r, d0, self, depth, children) {
if (depth > r.limits.depth) refuseDepth(r);
let s = 0, p = 0, v0, t0;
try {
v0 = d0;
if ((p = r.at) > 16384) p = r.settle(); draft.setFloat64(p + 0, (1.1531414278186497e+214), true); draft.setInt32(p + 8, 540876908, true); r.at = p + 12;
s = 1;
writeText(r, escapeJsValue(d0, r));
if (r.refusal !== undefined) reportRefusal(r, sites, 1);
if ((p = r.at) > 16384) p = r.settle(); draft.setFloat64(p + 0, (2.9229884471594114e-14), true); draft.setInt32(p + 8, 24608, true); r.at = p + 10;
s = 2;
t0 = d0?.["text"];
if (t0 === undefined || typeof t0 === "function" || objectPrototype["text"] !== undefined) t0 = settleField(r, d0, "text", t0);
s = 3;
writeText(r, escapeJsTemplate(t0, r));
if (r.refusal !== undefined) reportRefusal(r, sites, 3);
if ((p = r.at) > 16384) p = r.settle(); draft.setFloat64(p + 0, (5.304795628774198e+180), true); draft.setFloat64(p + 8, (2.56002639041146e-310), true); r.at = p + 14;
s = 4;
t0 = d0?.["text"];
if (t0 === undefined || typeof t0 === "function" || objectPrototype["text"] !== undefined) t0 = settleField(r, d0, "text", t0);
s = 5;
writeText(r, escapeJsRegexp(t0, r));
if (r.refusal !== undefined) reportRefusal(r, sites, 5);
if ((p = r.at) > 16384) p = r.settle(); draft.setInt32(p + 0, 15151, true); r.at = p + 2;
} catch (thrown) { throw unwind(thrown, sites, s, [d0]); }
};
} },
{ source: 9, needs: [], load(source) {
const sites = { source, table: [0,18,0,24,30,0,20,30,0,20,30,0] };
const constants = [];
return function (r, d0, self, depth, children) {
if (depth > r.limits.depth) refuseDepth(r);
let s = 0, p = 0, v0, t0, t1;
try {
v0 = d0;
s = 1;
t0 = d0?.["items"];
if (t0 === undefined || typeof t0 === "function" || objectPrototype["items"] !== undefined) t0 = settleField(r, d0, "items", t0);
s = 2;
t1 = (len.call(r, t0));
s = 3;
printInRcdata(r, t1);
if ((p = r.at) > 16384) p = r.settle(); draft.setFloat64(p + 0, (6.2703694590155e-310), true); r.at = p + 6;
} catch (thrown) { throw unwind(thrown, sites, s, [d0]); }
};
} },
{ source: 9, needs: [], load(source) {
const sites = { source, table: [46,66,0,87,93,0,74,93,0,100,107,1,100,107,1,125,146,1,259,264,0,241,266,0] };
const constants = [];
return function (r, d0, self, depth, children) {
if (depth > r.limits.depth) refuseDepth(r);
let s = 0, p = 0, d1, v0, v1, v2, t0, t1, t2, t3, t4, t5, t6;
try {
v0 = d0;
s = 1;
t0 = d0?.["items"];
if (t0 === undefined || typeof t0 === "function" || objectPrototype["items"] !== undefined) t0 = settleField(r, d0, "items", t0);
t1 = t0 ?? undefined;
v1 = t1;
v2 = t1;
s = 2;
t2 = Array.isArray(t1) ? undefined : openCursor(r, t1, true);
t3 = t2 === undefined ? t1.length : 0;
t4 = 0;
block0: while (t2 === undefined ? t4 < t3 : (s = 2, t2.advance())) {
d1 = t2 === undefined ? t1[t4] : t2.value;
v1 = t2 === undefined ? t4 : t2.key;
v2 = d1;
t4++;
block1: {
t5 = v1;
s = 3;
t6 = (eq.call(r, t5, (3)));
s = 4;
if (isTrue(t6)) {
break block0;
break block1;
}
}
t5 = v2;
s = 5;
t6 = self.callees[0] ?? refuse("unknown-template", "there is no template named \"row\"");
t6.run(r, t5 ?? undefined, t6, depth + 1, undefined);
}
if (t2 !== undefined) { s = 2; t2.close(); }
block0: if (t4 === 0) {
if ((p = r.at) > 16384) p = r.settle(); draft.setInt32(p + 0, 1701736270, true); r.at = p + 4;
}
s = 6;
t0 = d0?.["tree"];
if (t0 === undefined || typeof t0 === "function" || objectPrototype["tree"] !== undefined) t0 = settleField(r, d0, "tree", t0);
s = 7;
t1 = self.callees[1] ?? refuse("unknown-template", "there is no template named \"tree\"");
t1.run(r, t0 ?? undefined, t1, depth + 1, undefined);
} catch (thrown) { throw unwind(thrown, sites, s, [d0,d1]); }
};
} },
{ source: 3, needs: [], load(source) {
const sites = { source, table: [6,27,0,6,27,0,6,27,0] };
const constants = [];
return function (r, d0, self, depth, children) {
if (depth > r.limits.depth) refuseDepth(r);
let s = 0, p = 0, v0, t0, t1, t2;
try {
v0 = d0;
s = 1;
t0 = r.layoutData ?? d0;
t1 = t0 ?? undefined;
s = 2;
t2 = self.callees[0];
t2.run(r, t1, t2, depth + 1, undefined);
} catch (thrown) { throw unwind(thrown, sites, s, [d0]); }
};
} },
],
};

export function createEngine(options) {
  return loadViews(views, options);
}

export default /* @__PURE__ */ createEngine();
