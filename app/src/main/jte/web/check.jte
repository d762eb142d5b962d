@import org.soilcheck.engine.RecordType
@param org.soilcheck.app.web.CheckPages.Start view
!{var frame = view.frame(); boolean submit = frame.section().equals("submit");}
@template.web.frame(frame = frame, title = frame.say("web.tab." + frame.section()), content = @`
<div class="intro"><h1>${frame.say(submit ? "register.submit-title" : "web.check.title")}</h1><p class="lead">${frame.say(submit ? "register.submit-lead" : "web.check.lead")}</p></div>
<section id="drop" class="card" data-megabytes="${org.soilcheck.app.web.ServerLimits.BODY_MEGABYTES}" data-too-large="${view.tooLarge()}">
<div class="intro"><h2>${frame.say("web.check.drop")}</h2><p class="faint">${frame.say("web.check.formats")}</p></div>
<ul id="files"></ul>
<template id="file"><li><span></span><button type="button" aria-label="${frame.say("web.check.remove")}">×</button></li></template>
<div class="actions">
<input id="picker" type="file" multiple hidden>
<button id="choose" type="button" class="primary">${frame.say("web.check.choose")}</button>
<button id="example" type="button" hidden="${submit}" class="intro" data-files="${String.join(" ", frame.wording().language() == org.soilcheck.specs.text.Language.VI ? org.soilcheck.specs.Examples.VIETNAMESE_PROJECT : org.soilcheck.specs.Examples.PROJECT)}">${frame.say("web.check.example")}</button>
<button id="clear" type="button" class="loaded">${frame.say("web.check.clear")}</button>
</div>
<details class="loaded"><summary>${frame.say("web.check.options")}</summary>
<form id="options" class="fields">
<label><span>${frame.say("web.check.decimal")} (--decimal)</span><select name="decimal"><option value="">${frame.say("web.check.as-file")}</option><option value="point">1.850</option><option value="comma">1,850</option></select></label>
<label><span>${frame.say("web.check.type")} (--type)</span><select name="type"><option value="">${frame.say("web.check.as-file")}</option>
@for(RecordType type : RecordType.ALL)<option value="${type.code()}">${frame.wording().say(type.label())}</option>@endfor
</select></label>
</form></details>
</section>
<div id="results"></div>
<section class="card"><h2>${frame.say("web.check.templates")}</h2><p class="faint">${frame.say("web.check.templates-lead")}</p>
<div class="actions"><a class="button" download="" href="${frame.to("/api/v1/template")}">${frame.say("web.check.all-types")}</a>
@for(RecordType type : RecordType.ALL)@if(type.isJudged())<a class="button" download="" href="${frame.to("/api/v1/template?type=" + type.code())}">${frame.wording().say(type.label())}</a>@endif@endfor
</div></section>
<dialog id="sheet" aria-label="${frame.say("web.check.sheet")}"><form method="dialog"><button>${frame.say("web.close")}</button></form><div></div></dialog>
`)
