@import org.soilcheck.rules.plan.Purpose
@param org.soilcheck.app.web.PlanPage view
!{var frame = view.frame(); var w = frame.wording(); var typed = view.typed();}
@template.web.frame(frame = frame, title = frame.say("plan.title"), content = @`
<h1>${w.say("plan.title")}</h1><p class="lead">${w.say("plan.lead")}</p>
<form class="card" action="/plan"><input type="hidden" name="lang" value="${frame.lang()}"><div class="fields wide">
<label><span>${w.say("field.maxParticleSize")} <i>mm</i> *</span><input name="size" value="${typed.size()}" required placeholder="${w.numbers("37.5")}; 3/4 in; No. 4"></label>
<label><span>${w.say("field.oversize")} <i>%</i></span><input name="oversize" inputmode="decimal" value="${typed.oversize()}"></label>
<label><span>${w.say("plan.on-sieve")}</span><select name="sieve"><option value="">${w.say("plan.any-sieve")}</option>
@for(var sieve : org.soilcheck.engine.plan.Planner.sieves())<option value="${sieve.value().toPlainString()}" selected="${sieve.value().toPlainString().equals(typed.sieve())}">${w.amount(sieve)}</option>@endfor
</select></label>
<label><span>${w.say("plan.purpose")}</span><select name="purpose">
@for(Purpose purpose : Purpose.values())<option value="${purpose.code()}" selected="${purpose == view.purpose()}">${w.say("plan.purpose." + purpose.code())}</option>@endfor
</select></label>
<label><span>${w.say("plan.stands")}</span><select name="cohesive"><option value="">–</option>
@for(Boolean stands : java.util.List.of(true, false))<option value="${stands.toString()}" selected="${stands.equals(typed.cohesive())}">${w.say("report." + stands)}</option>@endfor
</select></label>
</div>
@if(view.error() != null)<p class="error" role="alert">${view.error()}</p>@endif
<div class="actions"><button class="primary">${w.say("plan.ask")}</button></div></form>
@if(view.plan() != null)
<p class="lead">${view.plan().ground()}</p>
<div class="cards">
@for(var advice : view.plan().advice())
<section class="card"><span class="badge fit-${advice.fit().code()}">${w.say("plan.fit." + advice.fit().code())}</span><h2>${w.say("plan.technique." + advice.technique().code())}</h2>
@for(var reason : advice.reasons())<p>${w.say(reason.text())} <span class="faint under">${w.citation(reason.citation())}</span></p>@endfor
<ul>@for(var size : advice.sizes())<li><b>${w.say(size.text())}</b> <span class="faint under">${w.citation(size.citation())}</span></li>@endfor</ul>
</section>
@endfor
</div>
@endif
`)
