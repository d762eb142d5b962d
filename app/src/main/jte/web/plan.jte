@import org.soilcheck.app.learn.plan.RequiredDegree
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
<h2>${w.say("plan.degree-title")}</h2>
<form class="card" action="/plan"><input type="hidden" name="lang" value="${frame.lang()}"><div class="fields wide">
<label><span>${w.say("plan.road")}</span><select name="road">
@for(String road : RequiredDegree.ROADS)<option value="${road}" selected="${road.equals(view.road())}">${RequiredDegree.road(road, w)}</option>@endfor
</select></label>
<label><span>${w.say("plan.layer")}</span><select name="layer"><option value="">${w.say("plan.all-layers")}</option>
@for(String layer : RequiredDegree.LAYERS)<option value="${layer}" selected="${layer.equals(view.layer())}">${w.say("plan.layer." + layer)}</option>@endfor
</select></label>
</div>
<div class="actions"><button class="primary">${w.say("plan.degree-ask")}</button></div></form>
@if(!view.degrees().isEmpty())
<div class="cards">
@for(var row : view.degrees())
<section class="card"><h2>${row.degree()}</h2><p>${row.layer()} <span class="faint under">${row.roads()} · ${row.cited()}</span></p>
@for(String note : row.notes())<p>${note}</p>@endfor
<p class="faint">preset: ${row.preset()}</p></section>
@endfor
</div>
<p class="faint">${w.say("plan.degree-caveat")}</p>
@endif
`)
