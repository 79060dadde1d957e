/* eslint-disable */
// Written by gopherview build, in format 2. Do not edit it: build again.
import { TemplateError, abbrev, add, addOthers, addf, attrs, callByName, callOrJoin, callValue, called, checked, classes, coalesce, contains, csv, date, declareXml, dict, div, divf, dotOr, draft, dropValue, empty, encode, eq, escapeAttribute, escapeCdata, escapeComponent, escapeCssString, escapeHtml, escapeJsRegexp, escapeJsString, escapeJsTemplate, escapeJsUrlString, escapeJsUrlValue, escapeJsValue, escapeLoopLiteral, escapeLoopValue, escapeRcdata, escapeSplitLiteral, escapeSplitValue, escapeSrcset, escapeUnquoted, escapeUrlPart, escapeXml, escapeXmlAttribute, escapeXmlComment, escapeXmlInstruction, field, filterConfig, filterCssValue, filterEvents, filterName, filterSetting, filterUrl, first, forwardToTag, ge, get, givenSlot, gt, guardComment, guardCssComment, guardEmptyValue, guardEntity, guardEquals, guardName, guardScript, guardScriptPrefix, guardScriptType, guardStyle, guardSubstitution, has, hasKey, hasPrefix, hasSuffix, holds, html, includeMarkup, index, int, invoke, isKept, isPageSlot, isTrue, item, itemsToRepeat, join, joinAsText, js, keepInComment, keepsOwn, keys, last, le, len, list, loadViews, locals, lower, lt, markOutput, max, member, mergeIntoTag, min, missingField, mod, mul, mulf, ne, negate, normalizeUrl, not, now, objectPrototype, openCursor, orDefault, overrides, placeOf, plural, predefinedHtml, predefinedUrlquery, print, printAsUrl, printFill, printInAttribute, printInHtml, printInRcdata, printInUrlPath, printInUrlQuery, printPlain, printf, println, quote, ready, refuse, refuseDepth, refuseForwarded, refuseUse, rename, repeat, replace, reportRefusal, requirePageSlot, rest, reverse, round, safe, safeCSS, safeHTML, safeHTMLAttr, safeJS, safeURL, same, selected, settleField, showsTags, slice, splitList, sub, subf, tagName, takeAttribute, ternary, timeMethods, title, toJson, toText, trim, trimPrefix, trimSuffix, trunc, uniq, until, unwind, upper, urlquery, viewName, writeBytes, writeRaw, writeText } from 'gopherview/runtime';

const views = {
format: 2,
settings: {timeZone:"Europe/Paris",limits:{fileSize:5242880,nesting:200,depth:1000,rangeSteps:Infinity,output:67108864,loadTimeout:30000},urlSchemes:[],missingKey:"default",fixedNames:["and","or","call","eq","ge","gt","html","index","js","le","len","lt","ne","not","print","printf","println","slice","urlquery"]},
formats: [
[".csv.tmpl","text"],
[".atom","xml"],
[".txt","text"],],
files: [
"_entry.atom",
"admin/base.html",
"admin/index.html",
"feed.atom",
"layouts/main.html",
"layouts/print.html",
"mail/base.txt",
"mail/welcome.html",
"mail/welcome.txt",
"pages/chosen.html",
"pages/contexts.html",
"pages/dates.html",
"pages/index.html",
"pages/list.html",
"pages/loaded.html",
"pages/parts.html",
"partials/nav.html",
"partials/tree.html",
"report.csv.tmpl",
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
{path:"_entry.atom",format:"xml",mediaType:"application/atom+xml",layouts:0,variants:[[0,0,0],[0,0,1]]},
{path:"feed.atom",format:"xml",mediaType:"application/atom+xml",layouts:0,variants:[[1,0,1],[1,0,1]]},
{path:"admin/base.html",layouts:1,variants:[[-1,1,2],[-1,14,4],[-10,27,6],[-13,45,11],[-13,63,16],[-1,81,22]]},
{path:"admin/index.html",layouts:1,variants:[[5,2,2],[6,15,4],[5,28,6],[65,46,11],[72,64,16],[82,82,23]]},
{path:"layouts/main.html",layouts:1,variants:[[7,3,2],[7,16,4],[-11,29,6],[-14,47,11],[-11,65,16],[83,83,24]]},
{path:"layouts/print.html",layouts:1,variants:[[-2,4,2],[-2,17,4],[-12,30,6],[-12,48,11],[-15,66,16],[-2,84,25]]},
{path:"mail/welcome.html",layouts:1,variants:[[11,4,2],[11,17,4],[47,31,6],[66,49,11],[73,67,16],[84,84,26]]},
{path:"pages/chosen.html",layouts:1,variants:[[12,5,3],[13,18,5],[18,32,7],[12,50,12],[20,68,17],[85,85,27]]},
{path:"pages/contexts.html",layouts:1,variants:[[37,6,3],[38,19,5],[48,33,7],[37,51,12],[74,69,17],[86,86,28]]},
{path:"pages/dates.html",layouts:1,variants:[[40,7,3],[30,20,5],[49,34,7],[40,52,12],[75,70,17],[87,87,29]]},
{path:"pages/index.html",layouts:1,variants:[[24,8,3],[24,21,5],[50,35,7],[67,53,12],[76,71,17],[88,88,30]]},
{path:"pages/list.html",layouts:1,variants:[[41,9,3],[43,22,5],[51,36,7],[41,54,12],[77,72,17],[89,89,31]]},
{path:"pages/loaded.html",layouts:1,variants:[[44,10,3],[33,23,5],[52,37,7],[44,55,12],[78,73,17],[90,90,32]]},
{path:"pages/parts.html",layouts:1,variants:[[45,11,3],[34,24,5],[53,38,7],[45,56,12],[79,74,17],[91,91,33]]},
{path:"partials/nav.html",layouts:1,variants:[[2,12,3],[2,25,5],[54,39,7],[68,57,12],[80,75,17],[92,92,34]]},
{path:"partials/tree.html",layouts:1,variants:[[4,12,3],[4,25,5],[55,40,7],[69,58,12],[81,76,17],[93,92,35]]},
{path:"widgets/all.htm",layouts:1,variants:[[-5,13,4],[-5,26,6],[-8,41,8],[7,59,13],[-9,77,18],[94,93,36]]},
{path:"widgets/all.htm#shell",layouts:1,variants:[[46,13,4],[46,26,6],[56,42,9],[60,60,14],[59,78,19],[95,93,36]]},
{path:"widgets/all.htm#badge",layouts:1,variants:[[16,13,4],[16,26,6],[57,43,10],[62,61,15],[61,79,20],[96,93,36]]},
{path:"widgets/all.htm#menu",layouts:1,variants:[[17,13,4],[17,26,6],[58,44,11],[64,62,16],[63,80,21],[97,93,36]]},
{path:"mail/base.txt",format:"text",mediaType:"text/plain",layouts:2,variants:[[-26,94,37],[-26,96,37],[-27,98,37]]},
{path:"mail/welcome.txt",format:"text",mediaType:"text/plain",layouts:2,variants:[[98,95,37],[99,97,37],[98,99,37]]},
{path:"report.csv.tmpl",format:"text",mediaType:"text/csv",layouts:2,variants:[[100,96,37],[100,98,37],[101,100,37]]},],
layouts: [
[],
[["admin/base.html",2],["layouts/main.html",3],["layouts/print.html",4],["admin/base",2],["layouts/main",3],["layouts/print",4],["base.html",2],["main.html",3],["print.html",4],["base",2],["main",3],["print",4],["shell",5],["widgets/all.htm#shell",5]],
[["admin/base.html",null],["layouts/main.html",null],["layouts/print.html",null],["admin/base",null],["layouts/main",null],["layouts/print",null],["base.html",null],["main.html",null],["print.html",null],["main",null],["print",null],["shell",null],["widgets/all.htm#shell",null],["mail/base.txt",2],["mail/base",2],["base.txt",2]],],
fragments: [
[],
[["nav",2],["flash",3],["tree",4]],
[["content",6]],
[["title",10],["content",9]],
[["content",null],["title",null]],
[["own",14],["content",13],["title",10]],
[["own",null],["script",-4],["content",38]],
[["script",null],["content",30]],
[["content",null],["title",null]],
[["title",31],["row",32],["content",43]],
[["row",null],["content",33],["title",10]],
[["content",34]],
[["title",null],["content",null]],
[["shell",46],["badge",16],["menu",17]],
[["shell",null],["badge",null],["menu",null]],
[["content",6]],
[["title",10],["content",9]],
[["content",null],["title",null]],
[["own",14],["content",13],["title",10]],
[["own",null],["script",-4],["content",38]],
[["script",null],["content",30]],
[["content",null],["title",null]],
[["title",31],["row",32],["content",43]],
[["row",null],["content",33],["title",10]],
[["content",34]],
[["title",null],["content",null]],
[["shell",46],["badge",16],["menu",17]],
[["shell",null],["badge",null],["menu",null]],
[["content",6]],
[["title",10],["content",9]],
[["title",null],["content",-12]],
[["content",11]],
[["own",14],["content",13]],
[["own",null],["script",-4],["content",38]],
[["script",null],["content",30]],
[["content",24]],
[["title",31],["row",32],["content",43]],
[["title",null],["row",null],["content",33]],
[["content",34]],
[["content",2]],
[["content",4]],
[["content",null],["shell",56],["badge",57],["menu",58]],
[["content",46]],
[["content",57]],
[["content",58]],
[["shell",null],["badge",null],["menu",null],["content",-13],["title",10]],
[["content",6]],
[["content",9]],
[["content",-12]],
[["content",11]],
[["own",14],["content",13]],
[["own",null],["script",-4],["content",38]],
[["script",null],["content",30]],
[["content",24]],
[["title",31],["row",32],["content",43]],
[["row",null],["content",33],["title",10]],
[["content",34]],
[["content",2]],
[["content",4]],
[["shell",60],["badge",62],["menu",64],["content",9]],
[["content",46]],
[["content",62]],
[["content",64]],
[["title",null],["shell",null],["badge",null],["menu",null],["content",-13]],
[["content",6]],
[["title",10],["content",9]],
[["content",null],["title",null]],
[["content",11]],
[["own",14],["content",13]],
[["own",null],["script",-4],["content",38]],
[["script",null],["content",30]],
[["content",24]],
[["title",31],["row",32],["content",43]],
[["title",null],["row",null],["content",33]],
[["content",34]],
[["content",2]],
[["content",4]],
[["content",null],["shell",59],["badge",61],["menu",63]],
[["content",46]],
[["content",61]],
[["content",63]],
[["content",null],["shell",46],["badge",16],["menu",17]],
[["content",6]],
[["title",10],["content",9]],
[["content",null],["title",null]],
[["own",14],["content",13]],
[["own",null],["script",-4],["content",38]],
[["script",null],["content",30]],
[["content",null]],
[["title",31],["row",32],["content",43]],
[["title",null],["row",null],["content",33]],
[["content",34]],
[["content",null]],
[["shell",95],["badge",96],["menu",97]],
[["nav",null],["flash",null],["tree",null],["shell",null],["badge",null],["menu",null]],
[["content",99]],
[["content",null]],
[["content",99]],
[["content",null]],
[["content",99]],
[["content",100]],],
includes: [
[],
[["_entry",0]],
[["_entry",null]],
[["own",14],["content",13],["title",10],["nav",2],["flash",3],["tree",4],["shell",15],["badge",16],["menu",17],["admin/base.html",18],["admin/index.html",19],["layouts/main.html",12],["layouts/print.html",20],["mail/welcome.html",11],["pages/chosen.html",21],["pages/contexts.html",22],["pages/dates.html",23],["pages/index.html",24],["pages/list.html",25],["pages/loaded.html",26],["pages/parts.html",27],["partials/nav.html",2],["partials/tree.html",4],["widgets/all.htm",28],["admin/base",18],["admin/index",19],["layouts/main",12],["layouts/print",20],["mail/welcome",11],["pages/chosen",21],["pages/contexts",22],["pages/dates",23],["pages/index",24],["pages/list",25],["pages/loaded",26],["pages/parts",27],["partials/nav",2],["partials/tree",4],["widgets/all",28],["base.html",18],["index.html",24],["main.html",12],["print.html",20],["welcome.html",11],["chosen.html",21],["contexts.html",22],["dates.html",23],["list.html",25],["loaded.html",26],["parts.html",27],["nav.html",2],["tree.html",4],["all.htm",28],["base",18],["index",24],["main",12],["print",20],["welcome",11],["chosen",21],["contexts",22],["dates",23],["list",25],["loaded",26],["parts",27],["all",28],["admin/index.html#content",6],["layouts/main.html#title",10],["layouts/main.html#content",9],["pages/chosen.html#own",14],["pages/chosen.html#content",13],["pages/contexts.html#script",29],["pages/contexts.html#content",-3],["pages/dates.html#content",30],["pages/list.html#title",31],["pages/list.html#row",32],["pages/list.html#content",-3],["pages/loaded.html#content",33],["pages/parts.html#content",34],["partials/nav.html#nav",2],["partials/nav.html#flash",3],["partials/tree.html#tree",4],["widgets/all.htm#shell",15],["widgets/all.htm#badge",16],["widgets/all.htm#menu",17]],
[["index.html",-6],["index",-7],["own",null],["content",9],["admin/base.html",-8],["layouts/main.html",7],["layouts/print.html",-9],["admin/base",-8],["layouts/main",7],["layouts/print",-9],["base.html",-8],["main.html",7],["print.html",-9],["base",-8],["main",7],["print",-9]],
[["admin/base.html",18],["layouts/print.html",20],["admin/base",18],["layouts/print",20],["base.html",18],["print.html",20],["base",18],["print",20],["index.html",24],["index",24],["own",14],["content",13],["layouts/main.html",12],["layouts/main",12],["main.html",12],["main",12]],
[["index.html",-6],["index",-7],["own",null],["content",9],["admin/base.html",-8],["layouts/print.html",-9],["admin/base",-8],["layouts/print",-9],["base.html",-8],["print.html",-9],["base",-8],["print",-9],["layouts/main.html",7],["layouts/main",7],["main.html",7],["main",7]],
[["admin/base.html",18],["layouts/print.html",20],["admin/base",18],["layouts/print",20],["base.html",18],["print.html",20],["base",18],["print",20],["index.html",24],["index",24],["own",14],["content",13],["layouts/main.html",12],["layouts/main",12],["main.html",12],["main",12]],
[["index.html",-6],["index",-7],["own",null],["content",9],["admin/base.html",-8],["layouts/print.html",-9],["admin/base",-8],["layouts/print",-9],["base.html",-8],["print.html",-9],["base",-8],["print",-9],["layouts/main.html",7],["layouts/main",7],["main.html",7],["main",7]],
[["admin/base.html",56],["layouts/print.html",59],["admin/base",56],["layouts/print",59],["base.html",56],["print.html",59],["base",56],["print",59],["content",46],["layouts/main.html",60],["layouts/main",60],["main.html",60],["main",60]],
[["admin/base.html",57],["layouts/print.html",61],["admin/base",57],["layouts/print",61],["base.html",57],["print.html",61],["base",57],["print",61],["content",16],["layouts/main.html",62],["layouts/main",62],["main.html",62],["main",62]],
[["content",17],["admin/base.html",58],["layouts/print.html",63],["admin/base",58],["layouts/print",63],["base.html",58],["print.html",63],["base",58],["print",63],["layouts/main.html",64],["layouts/main",64],["main.html",64],["main",64]],
[["index.html",24],["index",24],["own",14],["content",13],["admin/base.html",18],["layouts/print.html",20],["admin/base",18],["layouts/print",20],["base.html",18],["print.html",20],["base",18],["print",20],["layouts/main.html",12],["layouts/main",12],["main.html",12],["main",12]],
[["index.html",-6],["index",-7],["own",null],["content",9],["admin/base.html",70],["layouts/print.html",71],["admin/base",70],["layouts/print",71],["base.html",70],["print.html",71],["base",70],["print",71],["layouts/main.html",7],["layouts/main",7],["main.html",7],["main",7]],
[["content",46],["admin/base.html",56],["layouts/print.html",59],["admin/base",56],["layouts/print",59],["base.html",56],["print.html",59],["base",56],["print",59],["layouts/main.html",60],["layouts/main",60],["main.html",60],["main",60]],
[["content",16],["admin/base.html",57],["layouts/print.html",61],["admin/base",57],["layouts/print",61],["base.html",57],["print.html",61],["base",57],["print",61],["layouts/main.html",62],["layouts/main",62],["main.html",62],["main",62]],
[["content",17],["admin/base.html",58],["layouts/print.html",63],["admin/base",58],["layouts/print",63],["base.html",58],["print.html",63],["base",58],["print",63],["layouts/main.html",64],["layouts/main",64],["main.html",64],["main",64]],
[["index.html",24],["index",24],["own",14],["content",13],["admin/base.html",18],["layouts/print.html",20],["admin/base",18],["layouts/print",20],["base.html",18],["print.html",20],["base",18],["print",20],["layouts/main.html",12],["layouts/main",12],["main.html",12],["main",12]],
[["index.html",-6],["index",-7],["own",null],["content",9],["admin/base.html",-8],["layouts/print.html",-9],["admin/base",-8],["layouts/print",-9],["base.html",-8],["print.html",-9],["base",-8],["print",-9],["layouts/main.html",7],["layouts/main",7],["main.html",7],["main",7]],
[["admin/base.html",56],["layouts/print.html",59],["admin/base",56],["layouts/print",59],["base.html",56],["print.html",59],["base",56],["print",59],["content",46],["layouts/main.html",60],["layouts/main",60],["main.html",60],["main",60]],
[["admin/base.html",57],["layouts/print.html",61],["admin/base",57],["layouts/print",61],["base.html",57],["print.html",61],["base",57],["print",61],["content",16],["layouts/main.html",62],["layouts/main",62],["main.html",62],["main",62]],
[["content",17],["admin/base.html",58],["layouts/print.html",63],["admin/base",58],["layouts/print",63],["base.html",58],["print.html",63],["base",58],["print",63],["layouts/main.html",64],["layouts/main",64],["main.html",64],["main",64]],
[["index.html",19],["index",19],["content",9],["admin/base.html",-1],["layouts/print.html",-16],["admin/base",-1],["layouts/print",-16],["base.html",-1],["print.html",-16],["base",-1],["print",-16],["layouts/main.html",7],["layouts/main",7],["main.html",7],["main",7]],
[["admin/base.html",5],["layouts/print.html",72],["admin/base",5],["layouts/print",72],["base.html",5],["print.html",72],["base",5],["print",72],["content",6],["layouts/main.html",65],["layouts/main",65],["main.html",65],["main",65]],
[["index.html",-6],["index",-7],["content",9],["admin/base.html",70],["layouts/print.html",71],["admin/base",70],["layouts/print",71],["base.html",70],["print.html",71],["base",70],["print",71],["layouts/main.html",7],["layouts/main",7],["main.html",7],["main",7]],
[["admin/base.html",-17],["layouts/print.html",-2],["admin/base",-17],["layouts/print",-2],["base.html",-17],["print.html",-2],["base",-17],["print",-2]],
[["admin/base.html",-18],["layouts/print.html",-19],["admin/base",-18],["layouts/print",-19],["base.html",-18],["print.html",-19],["base",-18],["print",-19]],
[["admin/base.html",18],["layouts/print.html",20],["admin/base",18],["layouts/print",20],["base.html",18],["print.html",20],["base",18],["print",20],["index.html",24],["index",24],["content",13],["layouts/main.html",12],["layouts/main",12],["main.html",12],["main",12],["own",14]],
[["own",null],["content",38],["admin/base.html",48],["layouts/print.html",74],["admin/base",48],["layouts/print",74],["base.html",48],["print.html",74],["base",48],["print",74],["layouts/main.html",37],["layouts/main",37],["main.html",37],["main",37],["script",29],["pages/contexts.html#content",38]],
[["script",null],["content",30],["admin/base.html",49],["layouts/print.html",75],["admin/base",49],["layouts/print",75],["base.html",49],["print.html",75],["base",49],["print",75],["layouts/main.html",40],["layouts/main",40],["main.html",40],["main",40],["pages/contexts.html#content",-3]],
[["content",9],["admin/base.html",-20],["layouts/print.html",-21],["admin/base",-20],["layouts/print",-21],["base.html",-20],["print.html",-21],["base",-20],["print",-21],["layouts/main.html",7],["layouts/main",7],["main.html",7],["main",7]],
[["admin/base.html",51],["layouts/print.html",77],["admin/base",51],["layouts/print",77],["base.html",51],["print.html",77],["base",51],["print",77],["content",43],["layouts/main.html",41],["layouts/main",41],["main.html",41],["main",41],["title",31],["row",32],["pages/list.html#content",43]],
[["title",10],["layouts/main.html",44],["layouts/main",44],["main.html",44],["main",44],["row",null],["admin/base.html",52],["layouts/print.html",78],["admin/base",52],["layouts/print",78],["base.html",52],["print.html",78],["base",52],["print",78],["content",33],["pages/list.html#content",-3]],
[["content",34],["layouts/main.html",45],["layouts/main",45],["main.html",45],["main",45],["admin/base.html",53],["layouts/print.html",79],["admin/base",53],["layouts/print",79],["base.html",53],["print.html",79],["base",53],["print",79]],
[["index.html",-6],["index",-7],["content",9],["layouts/main.html",7],["layouts/main",7],["main.html",7],["main",7],["admin/base.html",-22],["layouts/print.html",-23],["admin/base",-22],["layouts/print",-23],["base.html",-22],["print.html",-23],["base",-22],["print",-23]],
[["admin/base.html",-24],["layouts/print.html",-25],["admin/base",-24],["layouts/print",-25],["base.html",-24],["print.html",-25],["base",-24],["print",-25]],
[["admin/base.html",-8],["layouts/print.html",-9],["admin/base",-8],["layouts/print",-9],["base.html",-8],["print.html",-9],["base",-8],["print",-9]],
[["content",null],["title",null],["nav",null],["flash",null],["tree",null],["shell",null],["badge",null],["menu",null],["admin/base.html",null],["admin/index.html",null],["layouts/main.html",null],["layouts/print.html",null],["mail/welcome.html",null],["pages/chosen.html",null],["pages/contexts.html",null],["pages/dates.html",null],["pages/index.html",null],["pages/list.html",null],["pages/loaded.html",null],["pages/parts.html",null],["partials/nav.html",null],["partials/tree.html",null],["widgets/all.htm",null],["admin/base",null],["admin/index",null],["layouts/main",null],["layouts/print",null],["mail/welcome",null],["pages/chosen",null],["pages/contexts",null],["pages/dates",null],["pages/index",null],["pages/list",null],["pages/loaded",null],["pages/parts",null],["partials/nav",null],["partials/tree",null],["widgets/all",null],["base.html",null],["index.html",null],["main.html",null],["print.html",null],["welcome.html",null],["chosen.html",null],["contexts.html",null],["dates.html",null],["list.html",null],["loaded.html",null],["parts.html",null],["nav.html",null],["tree.html",null],["all.htm",null],["base",null],["index",null],["main",null],["print",null],["welcome",null],["chosen",null],["contexts",null],["dates",null],["list",null],["loaded",null],["parts",null],["all",null],["admin/index.html#content",null],["layouts/main.html#title",null],["layouts/main.html#content",null],["pages/chosen.html#own",null],["pages/chosen.html#content",null],["pages/contexts.html#script",null],["pages/contexts.html#content",null],["pages/dates.html#content",null],["pages/list.html#title",null],["pages/list.html#row",null],["pages/list.html#content",null],["pages/loaded.html#content",null],["pages/parts.html#content",null],["partials/nav.html#nav",null],["partials/nav.html#flash",null],["partials/tree.html#tree",null],["widgets/all.htm#shell",null],["widgets/all.htm#badge",null],["widgets/all.htm#menu",null]],],
faults: [
{code:"unknown-template",message:"admin/base.html:1:17: there is no template named \"content\"\n   1 | \x3cdiv id=\"admin\">{{template \"content\" .}}\x3c/div>\n     |                 ^^^^^^^^^^^^^^^^^^^^^^^^\n  It is defined in \"admin/index.html\", \"layouts/main.html\", \"pages/chosen.html\", \"pages/contexts.html\", \"pages/dates.html\", \"pages/list.html\", \"pages/loaded.html\", \"pages/parts.html\", which admin/base.html does not see. Move that definition to a file in admin/partials/.",reason:"there is no template named \"content\"",hint:"It is defined in \"admin/index.html\", \"layouts/main.html\", \"pages/chosen.html\", \"pages/contexts.html\", \"pages/dates.html\", \"pages/list.html\", \"pages/loaded.html\", \"pages/parts.html\", which admin/base.html does not see. Move that definition to a file in admin/partials/.",file:"admin/base.html",line:1,column:17,frame:"   1 | \x3cdiv id=\"admin\">{{template \"content\" .}}\x3c/div>\n     |                 ^^^^^^^^^^^^^^^^^^^^^^^^",callers:[]},
{code:"unknown-template",message:"layouts/print.html:1:21: there is no template named \"content\"\n   1 | \x3cmain class=\"print\">{{template \"content\" .}}\x3c/main>\n     |                     ^^^^^^^^^^^^^^^^^^^^^^^^\n  It is defined in \"admin/index.html\", \"layouts/main.html\", \"pages/chosen.html\", \"pages/contexts.html\", \"pages/dates.html\", \"pages/list.html\", \"pages/loaded.html\", \"pages/parts.html\", which layouts/print.html does not see. Move that definition to a file in partials/.",reason:"there is no template named \"content\"",hint:"It is defined in \"admin/index.html\", \"layouts/main.html\", \"pages/chosen.html\", \"pages/contexts.html\", \"pages/dates.html\", \"pages/list.html\", \"pages/loaded.html\", \"pages/parts.html\", which layouts/print.html does not see. Move that definition to a file in partials/.",file:"layouts/print.html",line:1,column:21,frame:"   1 | \x3cmain class=\"print\">{{template \"content\" .}}\x3c/main>\n     |                     ^^^^^^^^^^^^^^^^^^^^^^^^",callers:[]},
{code:"unknown-template",message:"precompiled views cannot take from data the name of another page that calls a layout or a block\n  Write its name in the template, or move what the pages share to a partial.",reason:"precompiled views cannot take from data the name of another page that calls a layout or a block",hint:"Write its name in the template, or move what the pages share to a partial.",callers:[]},
{code:"fragment",message:"pages/contexts.html:2:9: the block \"script\" is written for a script, a style or a tag, so it cannot be a fragment\n   1 | {{define \"content\"}}\x3cp title={{.text}} style=\"color: {{.text}}\" onclick=\"say('{{.text}}', {{.text}})\">\x3cimg srcset=\"{{.url}} 2x\">\x3ctextarea>{{.text}}\x3c/textarea>\n   2 | \x3cscript>{{block \"script\" .}}const all = {{.}}, text = `{{.text}}`, pattern = /{{.text}}/;{{end}}\x3c/script>\n     |         ^^^^^^^^^^^^^^^^^^^^\n  Ask for a block that holds the whole element.",reason:"the block \"script\" is written for a script, a style or a tag, so it cannot be a fragment",hint:"Ask for a block that holds the whole element.",file:"pages/contexts.html",line:2,column:9,frame:"   1 | {{define \"content\"}}\x3cp title={{.text}} style=\"color: {{.text}}\" onclick=\"say('{{.text}}', {{.text}})\">\x3cimg srcset=\"{{.url}} 2x\">\x3ctextarea>{{.text}}\x3c/textarea>\n   2 | \x3cscript>{{block \"script\" .}}const all = {{.}}, text = `{{.text}}`, pattern = /{{.text}}/;{{end}}\x3c/script>\n     |         ^^^^^^^^^^^^^^^^^^^^",callers:[]},
{code:"layout",message:"widgets/all.htm: this file only defines \"badge\", \"menu\", \"shell\"\n  To render it, ask for one block, as in \"widgets/all.htm#shell\".",reason:"this file only defines \"badge\", \"menu\", \"shell\"",hint:"To render it, ask for one block, as in \"widgets/all.htm#shell\".",file:"widgets/all.htm",callers:[]},
{code:"ambiguous",message:"\"index.html\" is defined more than once: at admin/index.html:1:1 and pages/index.html:1:1\n  Call the one that you mean by its path.",reason:"\"index.html\" is defined more than once: at admin/index.html:1:1 and pages/index.html:1:1",hint:"Call the one that you mean by its path.",callers:[]},
{code:"ambiguous",message:"\"index\" is defined more than once: at admin/index.html:1:1 and pages/index.html:1:1\n  Call the one that you mean by its path.",reason:"\"index\" is defined more than once: at admin/index.html:1:1 and pages/index.html:1:1",hint:"Call the one that you mean by its path.",callers:[]},
{code:"unknown-template",message:"admin/base.html:1:17: there is no template named \"content\"\n   1 | \x3cdiv id=\"admin\">{{template \"content\" .}}\x3c/div>\n     |                 ^^^^^^^^^^^^^^^^^^^^^^^^\n  The page widgets/all.htm does not define it. Did you mean \"contexts\"?",reason:"there is no template named \"content\"",hint:"The page widgets/all.htm does not define it. Did you mean \"contexts\"?",file:"admin/base.html",line:1,column:17,frame:"   1 | \x3cdiv id=\"admin\">{{template \"content\" .}}\x3c/div>\n     |                 ^^^^^^^^^^^^^^^^^^^^^^^^",callers:[]},
{code:"unknown-template",message:"layouts/print.html:1:21: there is no template named \"content\"\n   1 | \x3cmain class=\"print\">{{template \"content\" .}}\x3c/main>\n     |                     ^^^^^^^^^^^^^^^^^^^^^^^^\n  The page widgets/all.htm does not define it. Did you mean \"contexts\"?",reason:"there is no template named \"content\"",hint:"The page widgets/all.htm does not define it. Did you mean \"contexts\"?",file:"layouts/print.html",line:1,column:21,frame:"   1 | \x3cmain class=\"print\">{{template \"content\" .}}\x3c/main>\n     |                     ^^^^^^^^^^^^^^^^^^^^^^^^",callers:[]},
{code:"layout",message:"admin/base.html: this layout has no place for admin/base.html\n  Add {{template \"content\" .}} where the page belongs.",reason:"this layout has no place for admin/base.html",hint:"Add {{template \"content\" .}} where the page belongs.",file:"admin/base.html",callers:[]},
{code:"layout",message:"layouts/main.html:2:52: these templates call each other in a cycle: layouts/main.html → layouts/main.html\n   1 | \x3c!doctype html>\x3ctitle>{{block \"title\" .}}{{.site}}{{end}}\x3c/title>\n   2 | \x3cbody data-view=\"{{viewName}}\">{{template \"nav\" .}}{{block \"content\" .}}{{end}}\x3c/body>\n     |                                                    ^^^^^^^^^^^^^^^^^^^^^\n  Remove one of the calls, or put it inside an {{if}}.",reason:"these templates call each other in a cycle: layouts/main.html → layouts/main.html",hint:"Remove one of the calls, or put it inside an {{if}}.",file:"layouts/main.html",line:2,column:52,frame:"   1 | \x3c!doctype html>\x3ctitle>{{block \"title\" .}}{{.site}}{{end}}\x3c/title>\n   2 | \x3cbody data-view=\"{{viewName}}\">{{template \"nav\" .}}{{block \"content\" .}}{{end}}\x3c/body>\n     |                                                    ^^^^^^^^^^^^^^^^^^^^^",callers:[]},
{code:"layout",message:"layouts/print.html:1:21: these templates call each other in a cycle: layouts/print.html → layouts/print.html\n   1 | \x3cmain class=\"print\">{{template \"content\" .}}\x3c/main>\n     |                     ^^^^^^^^^^^^^^^^^^^^^^^^\n  Remove one of the calls, or put it inside an {{if}}.",reason:"these templates call each other in a cycle: layouts/print.html → layouts/print.html",hint:"Remove one of the calls, or put it inside an {{if}}.",file:"layouts/print.html",line:1,column:21,frame:"   1 | \x3cmain class=\"print\">{{template \"content\" .}}\x3c/main>\n     |                     ^^^^^^^^^^^^^^^^^^^^^^^^",callers:[]},
{code:"layout",message:"admin/base.html:1:17: these templates call each other in a cycle: admin/base.html → admin/base.html\n   1 | \x3cdiv id=\"admin\">{{template \"content\" .}}\x3c/div>\n     |                 ^^^^^^^^^^^^^^^^^^^^^^^^\n  Remove one of the calls, or put it inside an {{if}}.",reason:"these templates call each other in a cycle: admin/base.html → admin/base.html",hint:"Remove one of the calls, or put it inside an {{if}}.",file:"admin/base.html",line:1,column:17,frame:"   1 | \x3cdiv id=\"admin\">{{template \"content\" .}}\x3c/div>\n     |                 ^^^^^^^^^^^^^^^^^^^^^^^^",callers:[]},
{code:"layout",message:"layouts/main.html: this layout has no place for layouts/main.html\n  Add {{template \"content\" .}} where the page belongs.",reason:"this layout has no place for layouts/main.html",hint:"Add {{template \"content\" .}} where the page belongs.",file:"layouts/main.html",callers:[]},
{code:"layout",message:"layouts/print.html: this layout has no place for layouts/print.html\n  Add {{template \"content\" .}} where the page belongs.",reason:"this layout has no place for layouts/print.html",hint:"Add {{template \"content\" .}} where the page belongs.",file:"layouts/print.html",callers:[]},
{code:"unknown-template",message:"layouts/print.html:1:21: there is no template named \"content\"\n   1 | \x3cmain class=\"print\">{{template \"content\" .}}\x3c/main>\n     |                     ^^^^^^^^^^^^^^^^^^^^^^^^\n  The page admin/base.html does not define it. Did you mean \"contexts\"?",reason:"there is no template named \"content\"",hint:"The page admin/base.html does not define it. Did you mean \"contexts\"?",file:"layouts/print.html",line:1,column:21,frame:"   1 | \x3cmain class=\"print\">{{template \"content\" .}}\x3c/main>\n     |                     ^^^^^^^^^^^^^^^^^^^^^^^^",callers:[]},
{code:"unknown-template",message:"admin/base.html:1:17: there is no template named \"content\"\n   1 | \x3cdiv id=\"admin\">{{template \"content\" .}}\x3c/div>\n     |                 ^^^^^^^^^^^^^^^^^^^^^^^^\n  The page layouts/print.html does not define it. Did you mean \"contexts\"?",reason:"there is no template named \"content\"",hint:"The page layouts/print.html does not define it. Did you mean \"contexts\"?",file:"admin/base.html",line:1,column:17,frame:"   1 | \x3cdiv id=\"admin\">{{template \"content\" .}}\x3c/div>\n     |                 ^^^^^^^^^^^^^^^^^^^^^^^^",callers:[]},
{code:"unknown-template",message:"admin/base.html:1:17: there is no template named \"content\"\n   1 | \x3cdiv id=\"admin\">{{template \"content\" .}}\x3c/div>\n     |                 ^^^^^^^^^^^^^^^^^^^^^^^^\n  The page mail/welcome.html does not define it. Did you mean \"contexts\"?",reason:"there is no template named \"content\"",hint:"The page mail/welcome.html does not define it. Did you mean \"contexts\"?",file:"admin/base.html",line:1,column:17,frame:"   1 | \x3cdiv id=\"admin\">{{template \"content\" .}}\x3c/div>\n     |                 ^^^^^^^^^^^^^^^^^^^^^^^^",callers:[]},
{code:"unknown-template",message:"layouts/print.html:1:21: there is no template named \"content\"\n   1 | \x3cmain class=\"print\">{{template \"content\" .}}\x3c/main>\n     |                     ^^^^^^^^^^^^^^^^^^^^^^^^\n  The page mail/welcome.html does not define it. Did you mean \"contexts\"?",reason:"there is no template named \"content\"",hint:"The page mail/welcome.html does not define it. Did you mean \"contexts\"?",file:"layouts/print.html",line:1,column:21,frame:"   1 | \x3cmain class=\"print\">{{template \"content\" .}}\x3c/main>\n     |                     ^^^^^^^^^^^^^^^^^^^^^^^^",callers:[]},
{code:"unknown-template",message:"admin/base.html:1:17: there is no template named \"content\"\n   1 | \x3cdiv id=\"admin\">{{template \"content\" .}}\x3c/div>\n     |                 ^^^^^^^^^^^^^^^^^^^^^^^^\n  The page pages/index.html does not define it. Did you mean \"contexts\"?",reason:"there is no template named \"content\"",hint:"The page pages/index.html does not define it. Did you mean \"contexts\"?",file:"admin/base.html",line:1,column:17,frame:"   1 | \x3cdiv id=\"admin\">{{template \"content\" .}}\x3c/div>\n     |                 ^^^^^^^^^^^^^^^^^^^^^^^^",callers:[]},
{code:"unknown-template",message:"layouts/print.html:1:21: there is no template named \"content\"\n   1 | \x3cmain class=\"print\">{{template \"content\" .}}\x3c/main>\n     |                     ^^^^^^^^^^^^^^^^^^^^^^^^\n  The page pages/index.html does not define it. Did you mean \"contexts\"?",reason:"there is no template named \"content\"",hint:"The page pages/index.html does not define it. Did you mean \"contexts\"?",file:"layouts/print.html",line:1,column:21,frame:"   1 | \x3cmain class=\"print\">{{template \"content\" .}}\x3c/main>\n     |                     ^^^^^^^^^^^^^^^^^^^^^^^^",callers:[]},
{code:"unknown-template",message:"admin/base.html:1:17: there is no template named \"content\"\n   1 | \x3cdiv id=\"admin\">{{template \"content\" .}}\x3c/div>\n     |                 ^^^^^^^^^^^^^^^^^^^^^^^^\n  The page partials/nav.html does not define it. Did you mean \"contexts\"?",reason:"there is no template named \"content\"",hint:"The page partials/nav.html does not define it. Did you mean \"contexts\"?",file:"admin/base.html",line:1,column:17,frame:"   1 | \x3cdiv id=\"admin\">{{template \"content\" .}}\x3c/div>\n     |                 ^^^^^^^^^^^^^^^^^^^^^^^^",callers:[]},
{code:"unknown-template",message:"layouts/print.html:1:21: there is no template named \"content\"\n   1 | \x3cmain class=\"print\">{{template \"content\" .}}\x3c/main>\n     |                     ^^^^^^^^^^^^^^^^^^^^^^^^\n  The page partials/nav.html does not define it. Did you mean \"contexts\"?",reason:"there is no template named \"content\"",hint:"The page partials/nav.html does not define it. Did you mean \"contexts\"?",file:"layouts/print.html",line:1,column:21,frame:"   1 | \x3cmain class=\"print\">{{template \"content\" .}}\x3c/main>\n     |                     ^^^^^^^^^^^^^^^^^^^^^^^^",callers:[]},
{code:"unknown-template",message:"admin/base.html:1:17: there is no template named \"content\"\n   1 | \x3cdiv id=\"admin\">{{template \"content\" .}}\x3c/div>\n     |                 ^^^^^^^^^^^^^^^^^^^^^^^^\n  The page partials/tree.html does not define it. Did you mean \"contexts\"?",reason:"there is no template named \"content\"",hint:"The page partials/tree.html does not define it. Did you mean \"contexts\"?",file:"admin/base.html",line:1,column:17,frame:"   1 | \x3cdiv id=\"admin\">{{template \"content\" .}}\x3c/div>\n     |                 ^^^^^^^^^^^^^^^^^^^^^^^^",callers:[]},
{code:"unknown-template",message:"layouts/print.html:1:21: there is no template named \"content\"\n   1 | \x3cmain class=\"print\">{{template \"content\" .}}\x3c/main>\n     |                     ^^^^^^^^^^^^^^^^^^^^^^^^\n  The page partials/tree.html does not define it. Did you mean \"contexts\"?",reason:"there is no template named \"content\"",hint:"The page partials/tree.html does not define it. Did you mean \"contexts\"?",file:"layouts/print.html",line:1,column:21,frame:"   1 | \x3cmain class=\"print\">{{template \"content\" .}}\x3c/main>\n     |                     ^^^^^^^^^^^^^^^^^^^^^^^^",callers:[]},
{code:"unknown-template",message:"mail/base.txt:1:1: there is no template named \"content\"\n   1 | {{template \"content\" .}}\n     | ^^^^^^^^^^^^^^^^^^^^^^^^\n  It is defined in \"mail/welcome.txt\", which mail/base.txt does not see. Move that definition to a file in mail/partials/.",reason:"there is no template named \"content\"",hint:"It is defined in \"mail/welcome.txt\", which mail/base.txt does not see. Move that definition to a file in mail/partials/.",file:"mail/base.txt",line:1,column:1,frame:"   1 | {{template \"content\" .}}\n     | ^^^^^^^^^^^^^^^^^^^^^^^^",callers:[]},
{code:"layout",message:"mail/base.txt: this layout has no place for mail/base.txt\n  Add {{template \"content\" .}} where the page belongs.",reason:"this layout has no place for mail/base.txt",hint:"Add {{template \"content\" .}} where the page belongs.",file:"mail/base.txt",callers:[]},],
routines: [
[0],
[1],
[2],
[3],
[4,4],
[5,6],
[6],
[7,8,2,9],
[8],
[9],
[10],
[11],
[7,8,2,13],
[12],
[13],
[14],
[15],
[16],
[5,13],
[17],
[18,13],
[19],
[20],
[21],
[22],
[23],
[24],
[25],
[26],
[27],
[28],
[29],
[30],
[31],
[32,35,36],
[33],
[34],
[7,8,2,38],
[35,39],
[36],
[7,8,2,30],
[7,42,2,43],
[37],
[38,32,4],
[7,8,2,33],
[7,8,2,34],
[39,15],
[5,11],
[5,38],
[5,30],
[5,24],
[5,43],
[5,33],
[5,34],
[5,2],
[5,4],
[5,46],
[5,16],
[5,17],
[18,46],
[7,8,2,46],
[18,16],
[7,8,2,16],
[18,17],
[7,8,2,17],
[7,8,2,6],
[7,8,2,11],
[7,8,2,24],
[7,8,2,2],
[7,8,2,4],
[5,9],
[18,9],
[18,6],
[18,11],
[18,38],
[18,30],
[18,24],
[18,43],
[18,33],
[18,34],
[18,2],
[18,4],
[40,6,15],
[40,7,15],
[40,11,15],
[40,13,15],
[40,38,15],
[40,30,15],
[40,24,15],
[40,43,15],
[40,33,15],
[40,34,15],
[40,2,15],
[40,4,15],
[41,15],
[40,46,15],
[40,16,15],
[40,17,15],
[42,99],
[43],
[44],
[42,100],],
sources: [
{name:"_entry.atom",text:"\x3centry title=\"{{.name}}\">\x3c![CDATA[{{.name}}]]>\x3c!--{{.name}}-->\x3c/entry>"},
{name:"feed.atom",text:"\n\x3c?xml version=\"1.0\"?>\x3c?note {{.name}}?>\n    \x3cfeed>{{include \"_entry\" .}}{{include \"welcome.html\" .}}\x3c/feed>"},
{name:"partials/nav.html",text:"{{define \"nav\"}}\x3cnav>{{with .user}}{{.name}}{{else}}Guest{{end}}{{(locals).section}}\x3c/nav>{{end}}\n{{define \"flash\"}}\x3cp id=\"flash\">{{.flash | default \"Saved\"}}\x3c/p>{{end}}\n"},
{name:"partials/tree.html",text:"{{define \"tree\"}}\x3cli>{{.name}}{{range .children}}\x3cul>{{template \"tree\" .}}\x3c/ul>{{end}}\x3c/li>{{end}}\n"},
{name:"admin/base.html",text:"\x3cdiv id=\"admin\">{{template \"content\" .}}\x3c/div>\n"},
{name:"admin/index.html",text:"{{define \"content\"}}{{.user.address.city}}{{end}}\n"},
{name:"layouts/main.html",text:"\x3c!doctype html>\x3ctitle>{{block \"title\" .}}{{.site}}{{end}}\x3c/title>\n\x3cbody data-view=\"{{viewName}}\">{{template \"nav\" .}}{{block \"content\" .}}{{end}}\x3c/body>\n"},
{name:"mail/welcome.html",text:"\x3cpre>{{include \"welcome.txt\" .}}\x3c/pre>"},
{name:"pages/chosen.html",text:"{{define \"own\"}}Own {{.name}}{{end}}{{define \"content\"}}{{include .which}}{{end}}\n"},
{name:"widgets/all.htm",text:"\x3chtml data-g-define=\"shell\">\x3cbody data-g-define-slot=\"\">\x3c/body>\x3c/html>\n\x3cspan data-g-define=\"badge\" class=\"badge\" data-g-inner-text=\"[[ .label ]]\">\x3c/span>\n\x3cul data-g-define=\"menu\">\x3cli data-g-outer-repeat=\"[[ .entries ]]\" data-g-if=\"[[ .label ]]\" data-g-trans=\"[[ .tag ]]\">\x3cb data-g-use=\"[[ .kind ]]\" data-g-override-att=\"class\" class=\"big\">\x3c/b>\x3ci data-g-with=\"[[ .more ]]\" data-g-inner-html=\"[[ .markup ]]\">\x3c/i>\x3c/li>\x3c/ul>\n"},
{name:"layouts/print.html",text:"\x3cmain class=\"print\">{{template \"content\" .}}\x3c/main>\n"},
{name:"pages/contexts.html",text:"{{define \"content\"}}\x3cp title={{.text}} style=\"color: {{.text}}\" onclick=\"say('{{.text}}', {{.text}})\">\x3cimg srcset=\"{{.url}} 2x\">\x3ctextarea>{{.text}}\x3c/textarea>\n\x3cscript>{{block \"script\" .}}const all = {{.}}, text = `{{.text}}`, pattern = /{{.text}}/;{{end}}\x3c/script>\n{{printf \"%6.2f %q\" 3.14159 .text}} {{safeHTML \"\x3chr>\"}} {{range $key, $value := .map}}{{$key}}={{$value}};{{end}}{{range 2}}{{.}}{{end}}{{end}}\n"},
{name:"pages/dates.html",text:"{{define \"content\"}}{{$day := day .day}}{{$day}} {{$day.Format \"Mon 2 Jan 2006\"}} {{($day.AddDate 0 1 0).Month.String}} {{date \"15:04\" $day}}{{end}}\n"},
{name:"pages/index.html",text:"\x3ch1>{{include \"flash\" .}}\x3c/h1>\n"},
{name:"pages/list.html",text:"{{define \"title\"}}{{len .items}} items{{end}}\n{{define \"content\"}}{{range $i, $item := .items}}{{if eq $i 3}}{{break}}{{end}}{{block \"row\" $item}}\x3ca href=\"{{.url}}?q={{.name}}\">{{.name | upper}} {{money .price}}\x3c/a>{{end}}{{else}}None{{end}}{{template \"tree\" .tree}}{{end}}\n"},
{name:"pages/loaded.html",text:"{{define \"content\"}}{{.post.title}}{{end}}\n"},
{name:"pages/parts.html",text:"{{define \"content\"}}\x3cuser-card :name=\".user.name\">\x3ci slot=\"note\">{{.note}}\x3c/i>Hello\x3c/user-card>\x3cstock-count :sku=\".sku\" defer>\x3ci slot=\"fallback\">…\x3c/i>\x3c/stock-count>{{end}}\n"},
{name:"parts/user-card.html",text:"\x3ctemplate>\x3cb>{{.name}}\x3c/b>\x3cslot name=\"note\">No note\x3c/slot>\x3cslot>\x3c/slot>\x3c/template>\n"},
{name:"parts/stock-count.html",text:"\x3ctemplate>{{.count}} of {{.sku}}\x3c/template>\n"},
{name:"mail/base.txt",text:"{{template \"content\" .}}\n-- {{.site}}"},
{name:"mail/welcome.txt",text:"{{define \"content\"}}Hi, {{.name}}{{end}}"},
{name:"report.csv.tmpl",text:"{{csv .name -1}}"},],
timeMethods,
templates: [
{ source: 0, needs: [], load(source) {
const sites = { source, table: [0,1,0,16,21,0,16,21,0,36,41,0,36,41,0,52,57,0,52,57,0,59,70,0] };
const constants = [];
return function (r, d0, self, depth, children) {
if (depth > r.limits.depth) refuseDepth(r);
let s = 0, p = 0, v0, t0;
try {
v0 = d0;
if ((p = r.at) > 16384) p = r.settle(); draft.setFloat64(p + 0, (2.359044179022963e+251), true); draft.setFloat64(p + 8, (1.86001338131275e-310), true); r.at = p + 14;
s = 1;
t0 = d0?.["name"];
if (t0 === undefined || typeof t0 === "function" || objectPrototype["name"] !== undefined) t0 = called(settleField(r, d0, "name", t0));
s = 2;
writeText(r, escapeXmlAttribute(t0, r));
if (r.refusal !== undefined) reportRefusal(r, sites, 2);
if ((p = r.at) > 16384) p = r.settle(); draft.setFloat64(p + 0, (2655926.2596509615), true); draft.setInt32(p + 8, 5980500, true); r.at = p + 11;
s = 3;
t0 = d0?.["name"];
if (t0 === undefined || typeof t0 === "function" || objectPrototype["name"] !== undefined) t0 = called(settleField(r, d0, "name", t0));
s = 4;
writeText(r, escapeCdata(t0, r));
if (r.refusal !== undefined) reportRefusal(r, sites, 4);
if ((p = r.at) > 16384) p = r.settle(); draft.setFloat64(p + 0, (8.1149245705588e-308), true); r.at = p + 7;
s = 5;
t0 = d0?.["name"];
if (t0 === undefined || typeof t0 === "function" || objectPrototype["name"] !== undefined) t0 = called(settleField(r, d0, "name", t0));
s = 6;
writeText(r, escapeXmlComment(t0, r));
if (r.refusal !== undefined) reportRefusal(r, sites, 6);
s = 7;
writeText(r, escapeXmlComment("-", r));
if (r.refusal !== undefined) reportRefusal(r, sites, 7);
if ((p = r.at) > 16384) p = r.settle(); draft.setFloat64(p + 0, (2.179771939376742e+243), true); draft.setInt32(p + 8, 15993, true); r.at = p + 10;
} catch (thrown) { throw unwind(thrown, sites, s, [d0]); }
};
} },
{ source: 1, needs: [], load(source) {
const sites = { source, table: [0,1,0,0,29,0,31,36,0,31,36,0,53,71,0,53,71,0,75,99,0,75,99,0] };
const constants = [];
return function (r, d0, self, depth, children) {
if (depth > r.limits.depth) refuseDepth(r);
let s = 0, p = 0, v0, t0, t1;
try {
v0 = d0;
if ((p = r.at) > 16384) p = r.settle(); draft.setInt32(p + 0, 10, true); r.at = p + 1;
s = 1;
writeText(r, declareXml("\x3c?xml version=\"1.0\"?>", r));
if (r.refusal !== undefined) reportRefusal(r, sites, 1);
if ((p = r.at) > 16384) p = r.settle(); draft.setFloat64(p + 0, (4.560374513687923e-308), true); r.at = p + 7;
s = 2;
t0 = d0?.["name"];
if (t0 === undefined || typeof t0 === "function" || objectPrototype["name"] !== undefined) t0 = called(settleField(r, d0, "name", t0));
s = 3;
writeText(r, escapeXmlInstruction(t0, r));
if (r.refusal !== undefined) reportRefusal(r, sites, 3);
if ((p = r.at) > 16384) p = r.settle(); draft.setFloat64(p + 0, (4.370822874364515e-19), true); draft.setFloat64(p + 8, (1.323959267584e-312), true); r.at = p + 13;
s = 4;
t0 = r.funcs["include"];
t0 = t0 === undefined ? includeMarkup(r, "_entry", d0, depth) : ready(t0("_entry", d0));
t1 = typeof t0 === "function" ? called(t0) : t0;
s = 5;
writeText(r, escapeXml(t1, r));
if (r.refusal !== undefined) reportRefusal(r, sites, 5);
s = 6;
t0 = r.funcs["include"];
t0 = t0 === undefined ? includeMarkup(r, "welcome.html", d0, depth) : ready(t0("welcome.html", d0));
t1 = typeof t0 === "function" ? called(t0) : t0;
s = 7;
writeText(r, escapeXml(t1, r));
if (r.refusal !== undefined) reportRefusal(r, sites, 7);
if ((p = r.at) > 16384) p = r.settle(); draft.setFloat64(p + 0, (1.6906206956107576e-307), true); r.at = p + 7;
} catch (thrown) { throw unwind(thrown, sites, s, [d0]); }
};
} },
{ source: 2, needs: [], load(source) {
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
if (t0 === undefined || typeof t0 === "function" || objectPrototype["user"] !== undefined) t0 = called(settleField(r, d0, "user", t0));
s = 2;
if (isTrue(t0)) {
d1 = t0;
s = 3;
t0 = d1?.["name"];
if (t0 === undefined || typeof t0 === "function" || objectPrototype["name"] !== undefined) t0 = called(settleField(r, d1, "name", t0));
s = 4;
printInHtml(r, t0);
break block0;
}
if ((p = r.at) > 16384) p = r.settle(); draft.setFloat64(p + 0, (2.471080371697e-312), true); r.at = p + 5;
}
s = 5;
t0 = r.funcs["locals"];
t0 = t0 === undefined ? locals.call(r) : ready(t0());
t1 = t0 ?? undefined;
s = 6;
t2 = t1?.["section"];
if (t2 === undefined || typeof t2 === "function" || objectPrototype["section"] !== undefined) t2 = called(settleField(r, t1, "section", t2));
s = 7;
printInHtml(r, t2);
if ((p = r.at) > 16384) p = r.settle(); draft.setFloat64(p + 0, (3.3931520302676e-310), true); r.at = p + 6;
} catch (thrown) { throw unwind(thrown, sites, s, [d0,d1]); }
};
} },
{ source: 2, needs: [], load(source) {
const sites = { source, table: [98,116,0,132,138,0,141,156,0,132,156,0] };
const constants = [];
return function (r, d0, self, depth, children) {
if (depth > r.limits.depth) refuseDepth(r);
let s = 0, p = 0, v0, t0, t1, t2, t3;
try {
v0 = d0;
if ((p = r.at) > 16384) p = r.settle(); draft.setFloat64(p + 0, (9.687857875944324e+183), true); draft.setFloat64(p + 8, (3.37533308478006e-310), true); r.at = p + 14;
s = 1;
t0 = d0?.["flash"];
if (t0 === undefined || typeof t0 === "function" || objectPrototype["flash"] !== undefined) t0 = settleField(r, d0, "flash", t0);
s = 2;
t1 = typeof t0 === "function" ? called(t0) : t0;
t2 = r.funcs["default"];
t2 = t2 === undefined ? orDefault.call(r, "Saved", t1) : ready(t2("Saved", t1));
t3 = typeof t2 === "function" ? called(t2) : t2;
s = 3;
printInHtml(r, t3);
if ((p = r.at) > 16384) p = r.settle(); draft.setInt32(p + 0, 1047539516, true); r.at = p + 4;
} catch (thrown) { throw unwind(thrown, sites, s, [d0]); }
};
} },
{ source: 3, needs: [], load(source) {
const sites = { source, table: [0,17,0,23,28,0,23,28,0,38,47,0,38,47,0,53,74,1] };
const constants = [];
return function (r, d0, self, depth, children) {
if (depth > r.limits.depth) refuseDepth(r);
let s = 0, p = 0, d1, v0, t0, t1, t2, t3, t4, t5, t6;
try {
v0 = d0;
if ((p = r.at) > 16384) p = r.settle(); draft.setInt32(p + 0, 1047096380, true); r.at = p + 4;
s = 1;
t0 = d0?.["name"];
if (t0 === undefined || typeof t0 === "function" || objectPrototype["name"] !== undefined) t0 = called(settleField(r, d0, "name", t0));
s = 2;
printInHtml(r, t0);
s = 3;
t0 = d0?.["children"];
if (t0 === undefined || typeof t0 === "function" || objectPrototype["children"] !== undefined) t0 = settleField(r, d0, "children", t0);
t1 = typeof t0 === "function" ? called(t0) : t0;
t2 = t1 ?? undefined;
s = 4;
t3 = Array.isArray(t2) ? undefined : openCursor(r, t2, false);
t4 = t3 === undefined ? t2.length : 0;
t5 = 0;
block0: while (t3 === undefined ? t5 < t4 : (s = 4, t3.advance())) {
d1 = t3 === undefined ? t2[t5] : t3.value;
t5++;
if ((p = r.at) > 16384) p = r.settle(); draft.setInt32(p + 0, 1047295292, true); r.at = p + 4;
s = 5;
t6 = self.callees[0] ?? refuse("unknown-template", "there is no template named \"tree\"");
t6.run(r, d1 ?? undefined, t6, depth + 1, undefined);
if ((p = r.at) > 16384) p = r.settle(); draft.setFloat64(p + 0, (1.324627503415e-312), true); r.at = p + 5;
}
if (t3 !== undefined) { s = 4; t3.close(); }
if ((p = r.at) > 16384) p = r.settle(); draft.setFloat64(p + 0, (1.324375917915e-312), true); r.at = p + 5;
} catch (thrown) { throw unwind(thrown, sites, s, [d0,d1]); }
};
} },
{ source: 4, needs: [], load(source) {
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
{ source: 5, needs: [], load(source) {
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
if (t2 === undefined || typeof t2 === "function" || objectPrototype["city"] !== undefined) t2 = called(settleField(r, t1, "city", t2));
s = 4;
printInHtml(r, t2);
} catch (thrown) { throw unwind(thrown, sites, s, [d0]); }
};
} },
{ source: 6, needs: [], load(source) {
const sites = { source, table: [0,1,0,22,41,0,85,93,0,85,93,0,97,117,0,117,138,0] };
const constants = [];
return function (r, d0, self, depth, children) {
if (depth > r.limits.depth) refuseDepth(r);
let s = 0, p = 0, v0, t0, t1;
try {
v0 = d0;
if ((p = r.at) > 16384) p = r.settle(); draft.setFloat64(p + 0, (6.32300682255799e+233), true); draft.setFloat64(p + 8, (1.6492636871213678e-18), true); draft.setFloat64(p + 16, (3.38955377553744e-310), true); r.at = p + 22;
s = 1;
t0 = self.callees[0] ?? refuse("unknown-template", "there is no template named \"title\"");
t0.run(r, d0 ?? undefined, t0, depth + 1, undefined);
if ((p = r.at) > 16384) p = r.settle(); draft.setFloat64(p + 0, (3.990466018220459e-8), true); draft.setFloat64(p + 8, (2.037283860953445e+174), true); draft.setFloat64(p + 16, (1.3808375366853821e+267), true); draft.setInt32(p + 24, 8765, true); r.at = p + 26;
s = 2;
t0 = r.funcs["viewName"];
t0 = t0 === undefined ? viewName.call(r) : ready(t0());
t1 = typeof t0 === "function" ? called(t0) : t0;
s = 3;
printInAttribute(r, t1);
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
{ source: 6, needs: [], load(source) {
const sites = { source, table: [22,41,0,43,48,0,43,48,0] };
const constants = [];
return function (r, d0, self, depth, children) {
if (depth > r.limits.depth) refuseDepth(r);
let s = 0, p = 0, v0, t0;
try {
v0 = d0;
s = 1;
t0 = d0?.["site"];
if (t0 === undefined || typeof t0 === "function" || objectPrototype["site"] !== undefined) t0 = called(settleField(r, d0, "site", t0));
s = 2;
printInRcdata(r, t0);
} catch (thrown) { throw unwind(thrown, sites, s, [d0]); }
};
} },
{ source: 6, needs: [], load(source) {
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
{ source: 6, needs: [], load(source) {
const sites = { source, table: [22,41,0,43,48,0,43,48,0] };
const constants = [];
return function (r, d0, self, depth, children) {
if (depth > r.limits.depth) refuseDepth(r);
let s = 0, p = 0, v0, t0;
try {
v0 = d0;
s = 1;
t0 = d0?.["site"];
if (t0 === undefined || typeof t0 === "function" || objectPrototype["site"] !== undefined) t0 = called(settleField(r, d0, "site", t0));
s = 2;
printInHtml(r, t0);
} catch (thrown) { throw unwind(thrown, sites, s, [d0]); }
};
} },
{ source: 7, needs: [], load(source) {
const sites = { source, table: [0,1,0,7,30,0,7,30,0] };
const constants = [];
return function (r, d0, self, depth, children) {
if (depth > r.limits.depth) refuseDepth(r);
let s = 0, p = 0, v0, t0, t1;
try {
v0 = d0;
if ((p = r.at) > 16384) p = r.settle(); draft.setFloat64(p + 0, (1.32404638103e-312), true); r.at = p + 5;
s = 1;
t0 = r.funcs["include"];
t0 = t0 === undefined ? includeMarkup(r, "welcome.txt", d0, depth) : ready(t0("welcome.txt", d0));
t1 = typeof t0 === "function" ? called(t0) : t0;
s = 2;
printInHtml(r, t1);
if ((p = r.at) > 16384) p = r.settle(); draft.setFloat64(p + 0, (3.3895587352771e-310), true); r.at = p + 6;
} catch (thrown) { throw unwind(thrown, sites, s, [d0]); }
};
} },
{ source: 8, needs: [], load(source) {
const sites = { source, table: [36,56,0,66,72,0,58,72,0,58,72,0] };
const constants = [];
return function (r, d0, self, depth, children) {
if (depth > r.limits.depth) refuseDepth(r);
let s = 0, p = 0, v0, t0, t1, t2;
try {
v0 = d0;
s = 1;
t0 = d0?.["which"];
if (t0 === undefined || typeof t0 === "function" || objectPrototype["which"] !== undefined) t0 = settleField(r, d0, "which", t0);
s = 2;
t1 = r.funcs["include"];
t1 = t1 === undefined ? includeMarkup(r, t0, r.data, depth) : ready(t1(t0));
t2 = typeof t1 === "function" ? called(t1) : t1;
s = 3;
printInHtml(r, t2);
} catch (thrown) { throw unwind(thrown, sites, s, [d0]); }
};
} },
{ source: 8, needs: [], load(source) {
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
if (t0 === undefined || typeof t0 === "function" || objectPrototype["name"] !== undefined) t0 = called(settleField(r, d0, "name", t0));
s = 2;
printInHtml(r, t0);
} catch (thrown) { throw unwind(thrown, sites, s, [d0]); }
};
} },
{ source: 9, needs: [], load(source) {
const sites = { source, table: [6,27,0,0,28,0,0,28,0,0,28,0,0,28,0,34,55,0,0,28,0,0,28,0] };
const constants = [];
return function (r, d0, self, depth, children) {
if (depth > r.limits.depth) refuseDepth(r);
let s = 0, p = 0, v0, v1, t0, t1, t2, t3;
try {
v0 = d0;
block0: {
t0 = children?.passed;
t1 = typeof t0 === "function" ? called(t0) : t0;
s = 1;
if (isTrue(t1)) {
block1: {
t0 = children?.passed;
t1 = typeof t0 === "function" ? called(t0) : t0;
s = 2;
t2 = showsTags.call(r, t1);
t3 = typeof t2 === "function" ? called(t2) : t2;
s = 3;
if (isTrue(t3)) {
if ((p = r.at) > 16384) p = r.settle(); draft.setFloat64(p + 0, (1.1731661744167909e+79), true); draft.setFloat64(p + 8, (2.4733954968496668e-259), true); draft.setFloat64(p + 16, (2.300828206023e-312), true); r.at = p + 21;
t0 = children?.passed;
t1 = typeof t0 === "function" ? called(t0) : t0;
s = 4;
t2 = addOthers.call(r, t1);
t3 = t2 ?? undefined;
v1 = t3;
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
t1 = typeof t0 === "function" ? called(t0) : t0;
s = 6;
t2 = showsTags.call(r, t1);
t3 = typeof t2 === "function" ? called(t2) : t2;
s = 7;
if (isTrue(t3)) {
if ((p = r.at) > 16384) p = r.settle(); draft.setFloat64(p + 0, (1.692365874709427e-307), true); r.at = p + 7;
break block2;
}
}
} catch (thrown) { throw unwind(thrown, sites, s, [d0]); }
};
} },
{ source: 9, needs: [], load(source) {
const sites = { source, table: [77,98,0,71,146,0,71,146,0,71,146,0,71,146,0,71,146,0,71,146,0,135,141,0,135,141,0,71,146,0,71,146,0] };
const constants = [];
return function (r, d0, self, depth, children) {
if (depth > r.limits.depth) refuseDepth(r);
let s = 0, p = 0, v0, v1, t0, t1, t2, t3;
try {
v0 = d0;
block0: {
t0 = children?.passed;
t1 = typeof t0 === "function" ? called(t0) : t0;
s = 1;
if (isTrue(t1)) {
block1: {
t0 = children?.passed;
t1 = typeof t0 === "function" ? called(t0) : t0;
s = 2;
t2 = showsTags.call(r, t1);
t3 = typeof t2 === "function" ? called(t2) : t2;
s = 3;
if (isTrue(t3)) {
if ((p = r.at) > 16384) p = r.settle(); draft.setFloat64(p + 0, (2.342272155064e-312), true); r.at = p + 5;
block2: {
t0 = children?.passed;
t1 = typeof t0 === "function" ? called(t0) : t0;
s = 4;
t2 = keepsOwn.call(r, t1, "class");
t3 = typeof t2 === "function" ? called(t2) : t2;
s = 5;
if (isTrue(t3)) {
if ((p = r.at) > 16384) p = r.settle(); draft.setFloat64(p + 0, (9.434129252545815e-144), true); draft.setFloat64(p + 8, (1.8685029961419e-310), true); r.at = p + 14;
break block2;
}
}
t0 = children?.passed;
t1 = typeof t0 === "function" ? called(t0) : t0;
s = 6;
t2 = addOthers.call(r, t1, "class");
t3 = t2 ?? undefined;
v1 = t3;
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
if (t0 === undefined || typeof t0 === "function" || objectPrototype["label"] !== undefined) t0 = called(settleField(r, d0, "label", t0));
s = 8;
printInHtml(r, t0);
block3: {
t0 = children?.passed;
t1 = typeof t0 === "function" ? called(t0) : t0;
s = 9;
t2 = showsTags.call(r, t1);
t3 = typeof t2 === "function" ? called(t2) : t2;
s = 10;
if (isTrue(t3)) {
if ((p = r.at) > 16384) p = r.settle(); draft.setFloat64(p + 0, (1.6927902607476144e-307), true); r.at = p + 7;
break block3;
}
}
} catch (thrown) { throw unwind(thrown, sites, s, [d0]); }
};
} },
{ source: 9, needs: [], load(source) {
const sites = { source, table: [158,178,0,154,179,0,154,179,0,154,179,0,154,179,0,207,215,0,207,215,0,207,215,0,234,240,1,234,240,1,234,240,1,262,266,1,245,270,1,245,270,1,289,294,1,299,326,1,274,298,1,362,367,1,362,367,1,394,401,1,394,401,1,245,270,1,154,179,0,154,179,0] };
const constants = [{  }];
return function (r, d0, self, depth, children) {
if (depth > r.limits.depth) refuseDepth(r);
let s = 0, p = 0, d1, v0, v1, v2, v3, v4, v5, t0, t1, t2, t3, t4, t5, t6, t7, t8, t9, t10;
try {
v0 = d0;
block0: {
t0 = children?.passed;
t1 = typeof t0 === "function" ? called(t0) : t0;
s = 1;
if (isTrue(t1)) {
block1: {
t0 = children?.passed;
t1 = typeof t0 === "function" ? called(t0) : t0;
s = 2;
t2 = showsTags.call(r, t1);
t3 = typeof t2 === "function" ? called(t2) : t2;
s = 3;
if (isTrue(t3)) {
if ((p = r.at) > 16384) p = r.settle(); draft.setInt32(p + 0, 7107900, true); r.at = p + 3;
t0 = children?.passed;
t1 = typeof t0 === "function" ? called(t0) : t0;
s = 4;
t2 = addOthers.call(r, t1);
t3 = t2 ?? undefined;
v1 = t3;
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
if (t0 === undefined || typeof t0 === "function" || objectPrototype["entries"] !== undefined) t0 = called(settleField(r, d0, "entries", t0));
s = 6;
t1 = itemsToRepeat.call(r, t0);
t2 = typeof t1 === "function" ? called(t1) : t1;
t3 = t2 ?? undefined;
s = 7;
t4 = Array.isArray(t3) ? undefined : openCursor(r, t3, false);
t5 = t4 === undefined ? t3.length : 0;
t6 = 0;
block2: while (t4 === undefined ? t6 < t5 : (s = 7, t4.advance())) {
d1 = t4 === undefined ? t3[t6] : t4.value;
t6++;
block3: {
s = 8;
t7 = d1?.["label"];
if (t7 === undefined || typeof t7 === "function" || objectPrototype["label"] !== undefined) t7 = called(settleField(r, d1, "label", t7));
s = 9;
t8 = holds.call(r, t7);
t9 = typeof t8 === "function" ? called(t8) : t8;
s = 10;
if (isTrue(t9)) {
s = 11;
t7 = d1?.["tag"];
if (t7 === undefined || typeof t7 === "function" || objectPrototype["tag"] !== undefined) t7 = called(settleField(r, d1, "tag", t7));
s = 12;
t8 = tagName.call(r, t7, "li");
t9 = t8 ?? undefined;
v1 = t9;
if ((p = r.at) > 16384) p = r.settle(); draft.setInt32(p + 0, 30780, true); r.at = p + 2;
t7 = v1;
t8 = typeof t7 === "function" ? called(t7) : t7;
s = 13;
t9 = rename.call(r, t8);
t10 = t9 ?? undefined;
v2 = t10;
if ((p = r.at) > 16384) p = r.settle(); draft.setInt32(p + 0, 62, true); r.at = p + 1;
s = 14;
t7 = d1?.["kind"];
if (t7 === undefined || typeof t7 === "function" || objectPrototype["kind"] !== undefined) t7 = settleField(r, d1, "kind", t7);
t8 = d1 ?? undefined;
s = 15;
t9 = overrides.call(r, false, "class", " class=\"big\"");
t10 = { fills: constants[0], self, outer: children, captured: [], passed: t9 };
s = 16;
callByName(r, t7, t8, depth, t10);
s = 17;
t7 = d1?.["more"];
if (t7 === undefined || typeof t7 === "function" || objectPrototype["more"] !== undefined) t7 = called(settleField(r, d1, "more", t7));
t8 = typeof d1 === "function" ? called(d1) : d1;
s = 18;
t9 = dotOr.call(r, t7, t8);
t10 = t9 ?? undefined;
v3 = t10;
if ((p = r.at) > 16384) p = r.settle(); draft.setInt32(p + 0, 4090172, true); r.at = p + 3;
t7 = v3;
s = 19;
t8 = t7?.["markup"];
if (t8 === undefined || typeof t8 === "function" || objectPrototype["markup"] !== undefined) t8 = called(settleField(r, t7, "markup", t8));
s = 20;
t9 = writeRaw.call(r, t8);
t10 = t9 ?? undefined;
v4 = t10;
if ((p = r.at) > 16384) p = r.settle(); draft.setFloat64(p + 0, (2.1524931060427444e-306), true); r.at = p + 7;
t7 = v1;
t8 = typeof t7 === "function" ? called(t7) : t7;
s = 21;
t9 = rename.call(r, t8);
t10 = t9 ?? undefined;
v5 = t10;
if ((p = r.at) > 16384) p = r.settle(); draft.setInt32(p + 0, 62, true); r.at = p + 1;
break block3;
}
}
}
if (t4 !== undefined) { s = 7; t4.close(); }
block4: {
t0 = children?.passed;
t1 = typeof t0 === "function" ? called(t0) : t0;
s = 22;
t2 = showsTags.call(r, t1);
t3 = typeof t2 === "function" ? called(t2) : t2;
s = 23;
if (isTrue(t3)) {
if ((p = r.at) > 16384) p = r.settle(); draft.setFloat64(p + 0, (1.324627503415e-312), true); r.at = p + 5;
break block4;
}
}
} catch (thrown) { throw unwind(thrown, sites, s, [d0,d1]); }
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
{ source: 10, needs: [], load(source) {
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
{ source: 8, needs: [], load(source) {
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
{ source: 12, needs: [], load(source) {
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
{ source: 13, needs: [], load(source) {
const sites = { source, table: [0,1,0,6,23,0,6,23,0] };
const constants = [];
return function (r, d0, self, depth, children) {
if (depth > r.limits.depth) refuseDepth(r);
let s = 0, p = 0, v0, t0, t1;
try {
v0 = d0;
if ((p = r.at) > 16384) p = r.settle(); draft.setInt32(p + 0, 1043425340, true); r.at = p + 4;
s = 1;
t0 = r.funcs["include"];
t0 = t0 === undefined ? includeMarkup(r, "flash", d0, depth) : ready(t0("flash", d0));
t1 = typeof t0 === "function" ? called(t0) : t0;
s = 2;
printInHtml(r, t1);
if ((p = r.at) > 16384) p = r.settle(); draft.setFloat64(p + 0, (5.564282500567e-311), true); r.at = p + 6;
} catch (thrown) { throw unwind(thrown, sites, s, [d0]); }
};
} },
{ source: 14, needs: [], load(source) {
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
{ source: 15, needs: [], load(source) {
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
{ source: 16, needs: [], load(source) {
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
{ source: 9, needs: [], load(source) {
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
{ source: 11, needs: [], load(source) {
const sites = { source, table: [167,187,0,201,202,0,216,221,0,216,221,0,239,244,0,239,244,0] };
const constants = [];
return function (r, d0, self, depth, children) {
if (depth > r.limits.depth) refuseDepth(r);
let s = 0, p = 0, v0, t0;
try {
v0 = d0;
if ((p = r.at) > 16384) p = r.settle(); draft.setFloat64(p + 0, (1.1531414278186497e+214), true); draft.setInt32(p + 8, 540876908, true); r.at = p + 12;
t0 = typeof d0 === "function" ? called(d0) : d0;
s = 1;
printInHtml(r, t0);
if ((p = r.at) > 16384) p = r.settle(); draft.setFloat64(p + 0, (2.9229884471594114e-14), true); draft.setInt32(p + 8, 24608, true); r.at = p + 10;
s = 2;
t0 = d0?.["text"];
if (t0 === undefined || typeof t0 === "function" || objectPrototype["text"] !== undefined) t0 = called(settleField(r, d0, "text", t0));
s = 3;
printInHtml(r, t0);
if ((p = r.at) > 16384) p = r.settle(); draft.setFloat64(p + 0, (5.304795628774198e+180), true); draft.setFloat64(p + 8, (2.56002639041146e-310), true); r.at = p + 14;
s = 4;
t0 = d0?.["text"];
if (t0 === undefined || typeof t0 === "function" || objectPrototype["text"] !== undefined) t0 = called(settleField(r, d0, "text", t0));
s = 5;
printInHtml(r, t0);
if ((p = r.at) > 16384) p = r.settle(); draft.setInt32(p + 0, 15151, true); r.at = p + 2;
} catch (thrown) { throw unwind(thrown, sites, s, [d0]); }
};
} },
{ source: 12, needs: [["day",30,33]], load(source) {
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
t1 = typeof t0 === "function" ? called(t0) : t0;
s = 3;
printInHtml(r, t1);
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
t2 = typeof t1 === "function" ? called(t1) : t1;
s = 7;
printInHtml(r, t2);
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
if (t4 === undefined || typeof t4 === "function" || objectPrototype["String"] !== undefined) t4 = called(settleField(r, t3, "String", t4));
s = 13;
printInHtml(r, t4);
if ((p = r.at) > 16384) p = r.settle(); draft.setInt32(p + 0, 32, true); r.at = p + 1;
t0 = v1;
t1 = typeof t0 === "function" ? called(t0) : t0;
s = 14;
t2 = r.funcs["date"];
t2 = t2 === undefined ? date.call(r, "15:04", t1) : ready(t2("15:04", t1));
t3 = typeof t2 === "function" ? called(t2) : t2;
s = 15;
printInHtml(r, t3);
} catch (thrown) { throw unwind(thrown, sites, s, [d0]); }
};
} },
{ source: 14, needs: [], load(source) {
const sites = { source, table: [0,18,0,24,30,0,20,30,0,20,30,0] };
const constants = [];
return function (r, d0, self, depth, children) {
if (depth > r.limits.depth) refuseDepth(r);
let s = 0, p = 0, v0, t0, t1, t2;
try {
v0 = d0;
s = 1;
t0 = d0?.["items"];
if (t0 === undefined || typeof t0 === "function" || objectPrototype["items"] !== undefined) t0 = called(settleField(r, d0, "items", t0));
s = 2;
t1 = len.call(r, t0);
t2 = typeof t1 === "function" ? called(t1) : t1;
s = 3;
printInHtml(r, t2);
if ((p = r.at) > 16384) p = r.settle(); draft.setFloat64(p + 0, (6.2703694590155e-310), true); r.at = p + 6;
} catch (thrown) { throw unwind(thrown, sites, s, [d0]); }
};
} },
{ source: 14, needs: [["money",197,202]], load(source) {
const sites = { source, table: [125,146,0,157,161,0,157,161,0,168,173,0,168,173,0,179,184,0,187,192,0,179,192,0,203,209,0,197,209,0,197,209,0] };
const constants = [];
return function (r, d0, self, depth, children) {
if (depth > r.limits.depth) refuseDepth(r);
let s = 0, p = 0, v0, t0, t1, t2, t3;
try {
v0 = d0;
if ((p = r.at) > 16384) p = r.settle(); draft.setFloat64(p + 0, (6.365404760337923e-13), true); draft.setInt32(p + 8, 34, true); r.at = p + 9;
s = 1;
t0 = d0?.["url"];
if (t0 === undefined || typeof t0 === "function" || objectPrototype["url"] !== undefined) t0 = called(settleField(r, d0, "url", t0));
s = 2;
printAsUrl(r, t0);
if (r.refusal !== undefined) reportRefusal(r, sites, 2);
if ((p = r.at) > 16384) p = r.settle(); draft.setInt32(p + 0, 4026687, true); r.at = p + 3;
s = 3;
t0 = d0?.["name"];
if (t0 === undefined || typeof t0 === "function" || objectPrototype["name"] !== undefined) t0 = called(settleField(r, d0, "name", t0));
s = 4;
printInUrlQuery(r, t0);
if ((p = r.at) > 16384) p = r.settle(); draft.setInt32(p + 0, 15906, true); r.at = p + 2;
s = 5;
t0 = d0?.["name"];
if (t0 === undefined || typeof t0 === "function" || objectPrototype["name"] !== undefined) t0 = settleField(r, d0, "name", t0);
s = 6;
t1 = typeof t0 === "function" ? called(t0) : t0;
t2 = r.funcs["upper"];
t2 = t2 === undefined ? upper.call(r, t1) : ready(t2(t1));
t3 = typeof t2 === "function" ? called(t2) : t2;
s = 7;
printInHtml(r, t3);
if ((p = r.at) > 16384) p = r.settle(); draft.setInt32(p + 0, 32, true); r.at = p + 1;
s = 8;
t0 = d0?.["price"];
if (t0 === undefined || typeof t0 === "function" || objectPrototype["price"] !== undefined) t0 = settleField(r, d0, "price", t0);
s = 9;
t1 = r.funcs["money"];
t1 = ready(t1(t0));
t2 = typeof t1 === "function" ? called(t1) : t1;
s = 10;
printInHtml(r, t2);
if ((p = r.at) > 16384) p = r.settle(); draft.setInt32(p + 0, 1046556476, true); r.at = p + 4;
} catch (thrown) { throw unwind(thrown, sites, s, [d0]); }
};
} },
{ source: 15, needs: [], load(source) {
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
if (t1 === undefined || typeof t1 === "function" || objectPrototype["title"] !== undefined) t1 = called(settleField(r, t0, "title", t1));
s = 3;
printInHtml(r, t1);
} catch (thrown) { throw unwind(thrown, sites, s, [d0]); }
};
} },
{ source: 16, needs: [], load(source) {
const sites = { source, table: [0,20,0,38,43,0,38,48,0,20,50,0,67,72,0,67,72,0,20,50,0,114,118,0,95,126,0,95,126,0] };
const constants = [{ "#note": { solid: true, certain: true, run: function (r, given, depth) {
const { self, outer: children } = given, d0 = given.captured[0];
let s = 0, p = 0, t0;
try {
if ((p = r.at) > 16384) p = r.settle(); draft.setFloat64(p + 0, (1.1616093934946542e-12), true); draft.setFloat64(p + 8, (1.6762794491111211e-307), true); r.at = p + 15;
s = 4;
t0 = d0?.["note"];
if (t0 === undefined || typeof t0 === "function" || objectPrototype["note"] !== undefined) t0 = called(settleField(r, d0, "note", t0));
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
{ source: 17, needs: [], load(source) {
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
if (t0 === undefined || typeof t0 === "function" || objectPrototype["name"] !== undefined) t0 = called(settleField(r, d0, "name", t0));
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
{ source: 18, needs: [], load(source) {
const sites = { source, table: [0,1,0,12,18,0,12,18,0,26,30,0,26,30,0] };
const constants = [];
return function (r, d0, self, depth, children) {
if (depth > r.limits.depth) refuseDepth(r);
let s = 0, p = 0, v0, t0;
try {
v0 = d0;
s = 1;
t0 = d0?.["count"];
if (t0 === undefined || typeof t0 === "function" || objectPrototype["count"] !== undefined) t0 = called(settleField(r, d0, "count", t0));
s = 2;
printInHtml(r, t0);
if ((p = r.at) > 16384) p = r.settle(); draft.setInt32(p + 0, 543584032, true); r.at = p + 4;
s = 3;
t0 = d0?.["sku"];
if (t0 === undefined || typeof t0 === "function" || objectPrototype["sku"] !== undefined) t0 = called(settleField(r, d0, "sku", t0));
s = 4;
printInHtml(r, t0);
} catch (thrown) { throw unwind(thrown, sites, s, [d0]); }
};
} },
{ source: 11, needs: [], load(source) {
const sites = { source, table: [0,20,0,31,36,0,31,36,0,55,60,0,55,60,0,80,85,0,80,85,0,92,97,0,92,97,0,117,121,0,117,121,0,140,145,0,140,145,0,167,187,0,293,298,0,267,298,0,267,298,0,303,318,0,303,318,0,345,349,0,329,349,0,353,357,1,362,368,1,386,387,0,391,392,1] };
const constants = [];
return function (r, d0, self, depth, children) {
if (depth > r.limits.depth) refuseDepth(r);
let s = 0, p = 0, d1, v0, v1, v2, t0, t1, t2, t3, t4, t5, t6, t7;
try {
v0 = d0;
if ((p = r.at) > 16384) p = r.settle(); draft.setFloat64(p + 0, (3.689792566677345e+180), true); draft.setInt32(p + 8, 61, true); r.at = p + 9;
s = 1;
t0 = d0?.["text"];
if (t0 === undefined || typeof t0 === "function" || objectPrototype["text"] !== undefined) t0 = called(settleField(r, d0, "text", t0));
s = 2;
writeText(r, escapeUnquoted(t0, r));
if (r.refusal !== undefined) reportRefusal(r, sites, 2);
if ((p = r.at) > 16384) p = r.settle(); draft.setFloat64(p + 0, (9.416577269017475e-144), true); draft.setFloat64(p + 8, (4.513648166253532e-308), true); r.at = p + 15;
s = 3;
t0 = d0?.["text"];
if (t0 === undefined || typeof t0 === "function" || objectPrototype["text"] !== undefined) t0 = called(settleField(r, d0, "text", t0));
s = 4;
printInAttribute(r, filterCssValue(t0, r));
if (r.refusal !== undefined) reportRefusal(r, sites, 4);
if ((p = r.at) > 16384) p = r.settle(); draft.setFloat64(p + 0, (7.675754150699342e+170), true); draft.setFloat64(p + 8, (4.738918456872439e-120), true); r.at = p + 16;
s = 5;
t0 = d0?.["text"];
if (t0 === undefined || typeof t0 === "function" || objectPrototype["text"] !== undefined) t0 = called(settleField(r, d0, "text", t0));
s = 6;
writeText(r, escapeJsString(t0, r));
if (r.refusal !== undefined) reportRefusal(r, sites, 6);
if ((p = r.at) > 16384) p = r.settle(); draft.setInt32(p + 0, 2108455, true); r.at = p + 3;
s = 7;
t0 = d0?.["text"];
if (t0 === undefined || typeof t0 === "function" || objectPrototype["text"] !== undefined) t0 = called(settleField(r, d0, "text", t0));
s = 8;
printInAttribute(r, escapeJsValue(t0, r));
if (r.refusal !== undefined) reportRefusal(r, sites, 8);
if ((p = r.at) > 16384) p = r.settle(); draft.setFloat64(p + 0, (1.3978354783127993e-152), true); draft.setFloat64(p + 8, (9.435312466919317e-144), true); r.at = p + 16;
s = 9;
t0 = d0?.["url"];
if (t0 === undefined || typeof t0 === "function" || objectPrototype["url"] !== undefined) t0 = called(settleField(r, d0, "url", t0));
s = 10;
printInAttribute(r, escapeSrcset(t0, r));
if (r.refusal !== undefined) reportRefusal(r, sites, 10);
if ((p = r.at) > 16384) p = r.settle(); draft.setFloat64(p + 0, (5.247924265160467e+180), true); draft.setFloat64(p + 8, (1.6899688615455571e-307), true); r.at = p + 15;
s = 11;
t0 = d0?.["text"];
if (t0 === undefined || typeof t0 === "function" || objectPrototype["text"] !== undefined) t0 = called(settleField(r, d0, "text", t0));
s = 12;
printInRcdata(r, t0);
if ((p = r.at) > 16384) p = r.settle(); draft.setFloat64(p + 0, (9.311195137618096e+242), true); draft.setFloat64(p + 8, (1.0375502412325791e+243), true); draft.setInt32(p + 16, 1047818345, true); r.at = p + 20;
s = 13;
t0 = self.callees[0] ?? refuse("unknown-template", "there is no template named \"script\"");
t0.run(r, d0 ?? undefined, t0, depth + 1, undefined);
if ((p = r.at) > 16384) p = r.settle(); draft.setFloat64(p + 0, (7.520302005158763e+252), true); draft.setInt32(p + 8, 2622, true); r.at = p + 10;
s = 14;
t0 = d0?.["text"];
if (t0 === undefined || typeof t0 === "function" || objectPrototype["text"] !== undefined) t0 = called(settleField(r, d0, "text", t0));
s = 15;
t1 = printf.call(r, "%6.2f %q", (3.14159), t0);
t2 = typeof t1 === "function" ? called(t1) : t1;
s = 16;
printInHtml(r, t2);
if ((p = r.at) > 16384) p = r.settle(); draft.setInt32(p + 0, 32, true); r.at = p + 1;
s = 17;
t0 = r.funcs["safeHTML"];
t0 = t0 === undefined ? safeHTML.call(r, "\x3chr>") : ready(t0("\x3chr>"));
t1 = typeof t0 === "function" ? called(t0) : t0;
s = 18;
printInHtml(r, t1);
if ((p = r.at) > 16384) p = r.settle(); draft.setInt32(p + 0, 32, true); r.at = p + 1;
s = 19;
t0 = d0?.["map"];
if (t0 === undefined || typeof t0 === "function" || objectPrototype["map"] !== undefined) t0 = settleField(r, d0, "map", t0);
t1 = typeof t0 === "function" ? called(t0) : t0;
t2 = t1 ?? undefined;
v1 = t2;
v2 = t2;
s = 20;
t3 = Array.isArray(t2) ? undefined : openCursor(r, t2, true);
t4 = t3 === undefined ? t2.length : 0;
t5 = 0;
block0: while (t3 === undefined ? t5 < t4 : (s = 20, t3.advance())) {
d1 = t3 === undefined ? t2[t5] : t3.value;
v1 = t3 === undefined ? t5 : t3.key;
v2 = d1;
t5++;
t6 = v1;
t7 = typeof t6 === "function" ? called(t6) : t6;
s = 21;
printInHtml(r, t7);
if ((p = r.at) > 16384) p = r.settle(); draft.setInt32(p + 0, 61, true); r.at = p + 1;
t6 = v2;
t7 = typeof t6 === "function" ? called(t6) : t6;
s = 22;
printInHtml(r, t7);
if ((p = r.at) > 16384) p = r.settle(); draft.setInt32(p + 0, 59, true); r.at = p + 1;
}
if (t3 !== undefined) { s = 20; t3.close(); }
t0 = (2) ?? undefined;
s = 23;
t1 = Array.isArray(t0) ? undefined : openCursor(r, t0, false);
t2 = t1 === undefined ? t0.length : 0;
t3 = 0;
block1: while (t1 === undefined ? t3 < t2 : (s = 23, t1.advance())) {
d1 = t1 === undefined ? t0[t3] : t1.value;
t3++;
t4 = typeof d1 === "function" ? called(d1) : d1;
s = 24;
printInHtml(r, t4);
}
if (t1 !== undefined) { s = 23; t1.close(); }
} catch (thrown) { throw unwind(thrown, sites, s, [d0,d1]); }
};
} },
{ source: 11, needs: [], load(source) {
const sites = { source, table: [167,187,0,201,202,0,216,221,0,216,221,0,239,244,0,239,244,0] };
const constants = [];
return function (r, d0, self, depth, children) {
if (depth > r.limits.depth) refuseDepth(r);
let s = 0, p = 0, v0, t0;
try {
v0 = d0;
if ((p = r.at) > 16384) p = r.settle(); draft.setFloat64(p + 0, (1.1531414278186497e+214), true); draft.setInt32(p + 8, 540876908, true); r.at = p + 12;
t0 = typeof d0 === "function" ? called(d0) : d0;
s = 1;
writeText(r, escapeJsValue(t0, r));
if (r.refusal !== undefined) reportRefusal(r, sites, 1);
if ((p = r.at) > 16384) p = r.settle(); draft.setFloat64(p + 0, (2.9229884471594114e-14), true); draft.setInt32(p + 8, 24608, true); r.at = p + 10;
s = 2;
t0 = d0?.["text"];
if (t0 === undefined || typeof t0 === "function" || objectPrototype["text"] !== undefined) t0 = called(settleField(r, d0, "text", t0));
s = 3;
writeText(r, escapeJsTemplate(t0, r));
if (r.refusal !== undefined) reportRefusal(r, sites, 3);
if ((p = r.at) > 16384) p = r.settle(); draft.setFloat64(p + 0, (5.304795628774198e+180), true); draft.setFloat64(p + 8, (2.56002639041146e-310), true); r.at = p + 14;
s = 4;
t0 = d0?.["text"];
if (t0 === undefined || typeof t0 === "function" || objectPrototype["text"] !== undefined) t0 = called(settleField(r, d0, "text", t0));
s = 5;
writeText(r, escapeJsRegexp(t0, r));
if (r.refusal !== undefined) reportRefusal(r, sites, 5);
if ((p = r.at) > 16384) p = r.settle(); draft.setInt32(p + 0, 15151, true); r.at = p + 2;
} catch (thrown) { throw unwind(thrown, sites, s, [d0]); }
};
} },
{ source: 14, needs: [], load(source) {
const sites = { source, table: [0,18,0,24,30,0,20,30,0,20,30,0] };
const constants = [];
return function (r, d0, self, depth, children) {
if (depth > r.limits.depth) refuseDepth(r);
let s = 0, p = 0, v0, t0, t1, t2;
try {
v0 = d0;
s = 1;
t0 = d0?.["items"];
if (t0 === undefined || typeof t0 === "function" || objectPrototype["items"] !== undefined) t0 = called(settleField(r, d0, "items", t0));
s = 2;
t1 = len.call(r, t0);
t2 = typeof t1 === "function" ? called(t1) : t1;
s = 3;
printInRcdata(r, t2);
if ((p = r.at) > 16384) p = r.settle(); draft.setFloat64(p + 0, (6.2703694590155e-310), true); r.at = p + 6;
} catch (thrown) { throw unwind(thrown, sites, s, [d0]); }
};
} },
{ source: 14, needs: [], load(source) {
const sites = { source, table: [46,66,0,87,93,0,74,93,0,100,107,1,100,107,1,125,146,1,259,264,0,241,266,0] };
const constants = [];
return function (r, d0, self, depth, children) {
if (depth > r.limits.depth) refuseDepth(r);
let s = 0, p = 0, d1, v0, v1, v2, t0, t1, t2, t3, t4, t5, t6, t7, t8, t9;
try {
v0 = d0;
s = 1;
t0 = d0?.["items"];
if (t0 === undefined || typeof t0 === "function" || objectPrototype["items"] !== undefined) t0 = settleField(r, d0, "items", t0);
t1 = typeof t0 === "function" ? called(t0) : t0;
t2 = t1 ?? undefined;
v1 = t2;
v2 = t2;
s = 2;
t3 = Array.isArray(t2) ? undefined : openCursor(r, t2, true);
t4 = t3 === undefined ? t2.length : 0;
t5 = 0;
block0: while (t3 === undefined ? t5 < t4 : (s = 2, t3.advance())) {
d1 = t3 === undefined ? t2[t5] : t3.value;
v1 = t3 === undefined ? t5 : t3.key;
v2 = d1;
t5++;
block1: {
t6 = v1;
t7 = typeof t6 === "function" ? called(t6) : t6;
s = 3;
t8 = eq.call(r, t7, (3));
t9 = typeof t8 === "function" ? called(t8) : t8;
s = 4;
if (isTrue(t9)) {
break block0;
break block1;
}
}
t6 = v2;
s = 5;
t7 = self.callees[0] ?? refuse("unknown-template", "there is no template named \"row\"");
t7.run(r, t6 ?? undefined, t7, depth + 1, undefined);
}
if (t3 !== undefined) { s = 2; t3.close(); }
block0: if (t5 === 0) {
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
{ source: 9, needs: [], load(source) {
const sites = { source, table: [6,27,0,6,27,0,6,27,0,6,27,0] };
const constants = [{ "#": { solid: false, certain: false, run: function (r, given, depth) {
const { self, outer: children } = given, d0 = given.captured[0];
let s = 0, p = 0, t0, t1;
try {
s = 1;
t0 = givenSlot.call(r, "");
t1 = typeof t0 === "function" ? called(t0) : t0;
s = 2;
printInHtml(r, t1);
} catch (thrown) { throw unwind(thrown, sites, s, [d0]); }
} } }];
return function (r, d0, self, depth, children) {
if (depth > r.limits.depth) refuseDepth(r);
let s = 0, p = 0, v0, t0, t1, t2;
try {
v0 = d0;
t0 = d0 ?? undefined;
t1 = { fills: constants[0], self, outer: children, captured: [d0], passed: undefined };
s = 3;
t2 = self.callees[0];
t2.run(r, t0, t2, depth + 1, t1);
} catch (thrown) { throw unwind(thrown, sites, s, [d0]); }
};
} },
{ source: 9, needs: [], load(source) {
const sites = { source, table: [6,27,0,6,27,0,6,27,0,6,27,0,6,27,0,6,27,0,6,27,0,6,27,0,6,27,0] };
const constants = [{ "#": { solid: false, certain: false, run: function (r, given, depth) {
const { self, outer: children } = given, d0 = given.captured[0];
let s = 0, p = 0, t0, t1;
try {
block0: {
s = 3;
t0 = isPageSlot.call(r, "");
t1 = typeof t0 === "function" ? called(t0) : t0;
s = 4;
if (isTrue(t1)) {
s = 5;
t0 = self.callees[0] ?? refuse("unknown-template", "there is no template named \"\x3cpage>\"");
t0.run(r, d0 ?? undefined, t0, depth + 1, undefined);
break block0;
}
s = 6;
t0 = givenSlot.call(r, "");
t1 = typeof t0 === "function" ? called(t0) : t0;
s = 7;
printInHtml(r, t1);
}
} catch (thrown) { throw unwind(thrown, sites, s, [d0]); }
} } }];
return function (r, d0, self, depth, children) {
if (depth > r.limits.depth) refuseDepth(r);
let s = 0, p = 0, v0, v1, t0, t1, t2, t3, t4;
try {
v0 = d0;
s = 1;
t0 = requirePageSlot.call(r, "");
t1 = t0 ?? undefined;
v1 = t1;
t0 = typeof d0 === "function" ? called(d0) : d0;
s = 2;
t1 = r.layoutData ?? t0;
t2 = t1 ?? undefined;
t3 = { fills: constants[0], self, outer: children, captured: [d0], passed: undefined };
s = 8;
t4 = self.callees[1];
t4.run(r, t2, t4, depth + 1, t3);
} catch (thrown) { throw unwind(thrown, sites, s, [d0]); }
};
} },
{ source: 9, needs: [], load(source) {
const sites = { source, table: [6,27,0,6,27,0,6,27,0,6,27,0,6,27,0,6,27,0,6,27,0,6,27,0] };
const constants = [{ "#": { solid: false, certain: false, run: function (r, given, depth) {
const { self, outer: children } = given, d0 = given.captured[0];
let s = 0, p = 0, t0, t1;
try {
block0: {
s = 3;
t0 = isPageSlot.call(r, "");
t1 = typeof t0 === "function" ? called(t0) : t0;
s = 4;
if (isTrue(t1)) {
break block0;
}
s = 5;
t0 = givenSlot.call(r, "");
t1 = typeof t0 === "function" ? called(t0) : t0;
s = 6;
printInHtml(r, t1);
}
} catch (thrown) { throw unwind(thrown, sites, s, [d0]); }
} } }];
return function (r, d0, self, depth, children) {
if (depth > r.limits.depth) refuseDepth(r);
let s = 0, p = 0, v0, v1, t0, t1, t2, t3, t4;
try {
v0 = d0;
s = 1;
t0 = requirePageSlot.call(r, "");
t1 = t0 ?? undefined;
v1 = t1;
t0 = typeof d0 === "function" ? called(d0) : d0;
s = 2;
t1 = r.layoutData ?? t0;
t2 = t1 ?? undefined;
t3 = { fills: constants[0], self, outer: children, captured: [d0], passed: undefined };
s = 7;
t4 = self.callees[0];
t4.run(r, t2, t4, depth + 1, t3);
} catch (thrown) { throw unwind(thrown, sites, s, [d0]); }
};
} },
{ source: 19, needs: [], load(source) {
const sites = { source, table: [0,1,0,0,24,0,30,35,0,30,35,0] };
const constants = [];
return function (r, d0, self, depth, children) {
if (depth > r.limits.depth) refuseDepth(r);
let s = 0, p = 0, v0, t0;
try {
v0 = d0;
s = 1;
t0 = self.callees[0] ?? refuse("unknown-template", "there is no template named \"content\"");
t0.run(r, d0 ?? undefined, t0, depth + 1, undefined);
if ((p = r.at) > 16384) p = r.settle(); draft.setInt32(p + 0, 539831562, true); r.at = p + 4;
s = 2;
t0 = d0?.["site"];
if (t0 === undefined || typeof t0 === "function" || objectPrototype["site"] !== undefined) t0 = called(settleField(r, d0, "site", t0));
s = 3;
printPlain(r, t0);
} catch (thrown) { throw unwind(thrown, sites, s, [d0]); }
};
} },
{ source: 20, needs: [], load(source) {
const sites = { source, table: [0,20,0,26,31,0,26,31,0] };
const constants = [];
return function (r, d0, self, depth, children) {
if (depth > r.limits.depth) refuseDepth(r);
let s = 0, p = 0, v0, t0;
try {
v0 = d0;
if ((p = r.at) > 16384) p = r.settle(); draft.setInt32(p + 0, 539781448, true); r.at = p + 4;
s = 1;
t0 = d0?.["name"];
if (t0 === undefined || typeof t0 === "function" || objectPrototype["name"] !== undefined) t0 = called(settleField(r, d0, "name", t0));
s = 2;
printPlain(r, t0);
} catch (thrown) { throw unwind(thrown, sites, s, [d0]); }
};
} },
{ source: 21, needs: [], load(source) {
const sites = { source, table: [0,1,0,6,11,0,2,14,0,2,14,0] };
const constants = [];
return function (r, d0, self, depth, children) {
if (depth > r.limits.depth) refuseDepth(r);
let s = 0, p = 0, v0, t0, t1, t2;
try {
v0 = d0;
s = 1;
t0 = d0?.["name"];
if (t0 === undefined || typeof t0 === "function" || objectPrototype["name"] !== undefined) t0 = called(settleField(r, d0, "name", t0));
s = 2;
t1 = r.funcs["csv"];
t1 = t1 === undefined ? csv.call(r, t0, (-1)) : ready(t1(t0, (-1)));
t2 = typeof t1 === "function" ? called(t1) : t1;
s = 3;
printPlain(r, t2);
} catch (thrown) { throw unwind(thrown, sites, s, [d0]); }
};
} },
],
};

export function createEngine(options) {
  return loadViews(views, options);
}

export default /* @__PURE__ */ createEngine();
