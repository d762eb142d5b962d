@param org.soilcheck.app.web.ContractAnswer answer
!{var w = answer.wording(); boolean usable = answer.faults().isEmpty();}
<header class="record-head">
<div class="stamp"><span class="badge ${usable ? "conforming" : "unreadable"}">${w.say(usable ? "form.usable" : "verdict.unreadable")}</span></div>
<h2>${w.say("type.contract")}</h2>
</header>
@for(var fault : answer.faults())<p>${w.message(fault)}</p>@endfor
@if(usable)<p>${w.say("form.contract-next")}</p>@endif
