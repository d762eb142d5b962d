@import org.soilcheck.engine.RecordType
@param org.soilcheck.app.web.CheckPages.Start view
!{var site = view.site();}
@template.web.frame(site = site, title = site.say("web.tab.check"), content = @`
<div class="intro"><h1>${site.say("web.check.title")}</h1><p class="lead">${site.say("web.check.lead")}</p></div>
<section id="drop" class="card" data-megabytes="${org.soilcheck.app.web.ServerLimits.BODY_MEGABYTES}" data-too-large="${view.tooLarge()}">
<div class="intro"><h2>${site.say("web.check.drop")}</h2><p class="faint">${site.say("web.check.formats")}</p></div>
<ul id="files"></ul>
<template id="file"><li><span></span><button type="button" aria-label="${site.say("web.check.remove")}">×</button></li></template>
<div class="actions">
<input id="picker" type="file" multiple hidden>
<button id="choose" type="button" class="primary">${site.say("web.check.choose")}</button>
<button id="example" type="button" class="intro" data-files="${String.join(" ", org.soilcheck.specs.Examples.PROJECT)}">${site.say("web.check.example")}</button>
<button id="clear" type="button" class="loaded">${site.say("web.check.clear")}</button>
</div>
<details class="loaded"><summary>${site.say("web.check.options")}</summary>
<form id="options" class="fields">
<label><span>${site.say("web.check.decimal")} (--decimal)</span><select name="decimal"><option value="">${site.say("web.check.as-file")}</option><option value="point">1.850</option><option value="comma">1,850</option></select></label>
<label><span>${site.say("web.check.type")} (--type)</span><select name="type"><option value="">${site.say("web.check.as-file")}</option>
@for(RecordType type : RecordType.ALL)<option value="${type.code()}">${site.wording().say(type.label())}</option>@endfor
</select></label>
</form></details>
</section>
<div id="results"></div>
<section class="card"><h2>${site.say("web.check.templates")}</h2><p class="faint">${site.say("web.check.templates-lead")}</p>
<div class="actions"><a class="button" download="" href="${site.to("/api/v1/template")}">${site.say("web.check.all-types")}</a>
@for(RecordType type : RecordType.ALL)@if(type.isJudged())<a class="button" download="" href="${site.to("/api/v1/template?type=" + type.code())}">${site.wording().say(type.label())}</a>@endif@endfor
</div></section>
<dialog id="sheet" aria-label="${site.say("web.check.sheet")}"><form method="dialog"><button>${site.say("web.close")}</button></form><div></div></dialog>
`)
