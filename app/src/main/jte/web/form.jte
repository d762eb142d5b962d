@param org.soilcheck.app.web.FormPages.Form view
!{var frame = view.frame(); var w = frame.wording(); boolean blank = view.example().isEmpty();}
@template.web.frame(frame = frame, title = w.say(view.type().label()), content = @`
<h1>${w.say(view.type().label())}</h1><p class="lead">${w.say(blank ? "form.blank-lead" : "form.example-lead")}</p>
@if(blank)<p id="among" class="moved" hidden>${w.say(frame.visitor() == null ? "form.among" : "register.among")} <b></b></p>@endif
<div class="split">
<form id="typed" class="card" novalidate data-live="${blank ? null : "true"}">
<div class="fields">@for(var control : view.controls())@template.web.control(control, w)@endfor</div>
<div class="actions submit"><button class="primary">${w.say("form.check")}</button><span id="verdict" role="status"></span></div>
</form>
<section class="card beside" tabindex="0" aria-label="${w.say("column.verdict")}">
<div id="answer" tabindex="-1"><p class="faint">${w.say("form.waiting")}</p></div>
<div id="keep" hidden>
@if(view.type().isJudged() && (frame.visitor() == null || !blank))@template.web.downloads(w, java.util.List.of(org.soilcheck.app.report.output.ReportKind.FULL))@endif
@if(blank)<div class="actions"><button type="button" id="save">${w.say("form.save")}</button>@if(frame.visitor() == null || frame.may(org.soilcheck.register.model.Role.SUBMITTER))<button type="button" id="join" data-next="${frame.tab(frame.visitor() == null ? "check" : "submit")}">${w.say(frame.visitor() == null ? "form.join" : "register.join")}</button>@endif</div>@endif
</div>
</section>
</div>
`)
