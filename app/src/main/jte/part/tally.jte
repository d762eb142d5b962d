@param org.soilcheck.app.report.model.Overview overview
!{var w = overview.wording();}
<div class="tiles">@for(var count : overview.summary().verdicts().entrySet())<div class="tile ${count.getKey().code()}"><b>${count.getValue()}</b> ${w.say(count.getKey().label())}</div>@endfor</div>
