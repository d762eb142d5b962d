@param org.soilcheck.app.report.model.Overview overview
!{var w = overview.wording();}
@for(var tally : org.soilcheck.app.report.model.Tally.of(overview.summary(), w))
<div class="tiles"><div class="tile"><b>${tally.total()}</b> ${tally.name()}</div>@for(var count : tally.counts().entrySet())<div class="tile ${count.getKey().code()}"><b>${count.getValue()}</b> ${w.say(count.getKey().label())}</div>@endfor</div>
@endfor
