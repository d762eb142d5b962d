@import org.soilcheck.register.model.*
@import org.soilcheck.rules.finding.Verdict
@param org.soilcheck.app.web.RegisterPages.RecordPage view
!{var frame = view.frame(); var w = frame.wording(); var words = frame.words(); var history = view.history(); var standing = view.standing();
String lot = "/api/v1/register/status?report=lot&lot=" + java.net.URLEncoder.encode(history.id(), java.nio.charset.StandardCharsets.UTF_8);}
@template.web.frame(frame = frame, title = history.id(), content = @`
<div class="split wide-first">
<section class="card" id="kept">
@if(view.opened() != null)@template.web.record(view.opened(), false)
@else<h2>${history.id()}</h2><p>${frame.say(history.record() == null ? "register.not-in-force" : "register.in-force")}</p>@endif
@if(history.record() != null && history.record().lot() != null)<p><a href="${frame.record(history.record().lot())}">${org.soilcheck.app.report.model.ResultLine.lotName(history.record().lot(), w)}</a></p>@endif
</section>
<div>
@if(standing != null)
<section class="card" id="signatures"><h2>${frame.say("register.signatures")}</h2><p class="lead"><b>${frame.say("register.signing." + standing.signing().code())}</b></p>
@for(var signed : standing.signatures().values())<p>${words.headline(signed)}</p>@endfor
@for(Signer signer : Signer.values())
@if(view.opened().result().verdict() == Verdict.ACCEPTED && !standing.signatures().containsKey(signer) && frame.visitor().maySignAs(signer))
<form class="decision"><input type="hidden" name="id" value="${history.id()}"><input type="hidden" name="evidence" value="${standing.evidence()}">
@template.register.name(frame.visitor(), w)
<button class="primary" data-post="signatures" name="as" value="${signer.code()}">${frame.say("register.sign." + signer.code())}</button></form>
@endif
@endfor
<div class="actions"><b>${frame.say("register.record-now")}</b><a class="button" download="" href="${frame.to(lot + "&format=pdf")}">PDF</a><a class="button" download="" href="${frame.to(lot + "&format=docx")}">DOCX</a></div>
</section>
@endif
<section class="card" id="history"><h2>${frame.say("register.history")}</h2>
@for(var step : history.steps())
<div class="step"><p><b>${words.headline(step.event())}</b></p>
<ul>@for(String line : words.details(step, history.id()))<li>${line}</li>@endfor
@for(var file : step.files())<li><a download="${org.soilcheck.app.report.model.ReviewLine.fileName(file.name())}" href="/api/v1/register/file?sha256=${file.sha256()}">${step.event().kind() == Event.Kind.SIGNATURE ? frame.say("register.record-signed") : file.name()}</a></li>@endfor</ul>
@for(var change : step.versions())@if(change.state() == Change.State.WAITING)@template.register.change(frame, change)@endif@endfor
</div>
@endfor
</section>
@if(history.record() != null && frame.may(Role.ENGINEER))
<section class="card" id="decisions"><h2>${frame.say("register.decisions")}</h2>
@for(var hold : view.waivable())
<div class="step"><p><b>${hold.rule().title().in(w.language())}</b></p>
@template.register.decide(frame = frame, id = history.id(), buttons = @`<button data-post="waivers" name="rule" value="${hold.id()}">${frame.say("register.waive")}</button>`)
</div>
@endfor
<details><summary>${frame.say("register.withdraw")}</summary><p class="faint">${frame.say("register.withdraw-lead")}</p>
@template.register.decide(frame = frame, id = history.id(), buttons = @`<button data-post="withdrawals">${frame.say("register.withdraw")}</button>`)
</details>
</section>
@endif
</div></div>
`)
