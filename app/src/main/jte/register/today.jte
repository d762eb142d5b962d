@param org.soilcheck.app.web.RegisterPages.TodayPage view
!{var frame = view.frame(); var w = frame.wording(); var today = view.today();}
@template.web.frame(frame = frame, title = frame.say("web.tab.today"), content = @`
<h1>${frame.say("register.today")}</h1>
@if(today.hasNothing())<p class="lead">${frame.say("register.nothing")}</p>
@if(frame.may(org.soilcheck.register.model.Role.SUBMITTER))<div class="actions"><a class="button primary" href="${frame.tab("submit")}">${frame.say("web.tab.submit")}</a></div>@endif
@endif
@template.register.todo(frame, "reopened", today.reopened(), "")
@if(!today.changes().isEmpty())
<section class="card" id="changes"><h2>${frame.say("register.to-approve")}</h2>
@for(var step : today.changes())@for(var change : step.versions())
<div class="step"><p><a href="${frame.record(change.id())}"><b>${change.id()}</b></a> <span class="faint">${frame.words().time(step.event())}, ${step.event().actor()}</span></p><p>${frame.words().change(change)}</p>
@template.register.change(frame, change)
</div>
@endfor@endfor
</section>
@endif
@if(!today.unread().isEmpty())
<section class="card" id="unread"><h2>${frame.say("register.unread")}</h2>
@for(var unread : today.unread())
<div class="step"><p><b>${unread.id()}</b></p><p>${w.say(unread.message())}</p>
@template.register.decide(frame = frame, id = unread.id(), buttons = @`<button data-post="withdrawals">${frame.say("web.read.aside")}</button>`)
</div>
@endfor
</section>
@endif
@template.register.todo(frame, "rework", today.rework(), "rejected")
@template.register.todo(frame, "tests-owed", today.testsOwed(), "incomplete")
@template.register.todo(frame, "held", today.held(), "incomplete")
@if(!today.calibrations().isEmpty())
<section class="card" id="lapsing"><h2>${frame.say("register.lapsing")}</h2>
@for(var lapse : today.calibrations())<p><a href="${frame.record(lapse.id())}"><b>${lapse.id()}</b></a> ${frame.say("register.last-day")} ${w.date(lapse.lastDay())}</p>@endfor
</section>
@endif
@template.register.todo(frame, "to-sign", today.toSign(), "accepted")
`)
