@param org.soilcheck.app.web.RegisterPages.Preview view
!{var w = view.wording();}
<section class="card" id="receipt"><h2 tabindex="-1">${w.say(view.stored() ? "register.stored-title" : "register.preview")}</h2>
@for(var block : new org.soilcheck.app.report.register.RegisterWords(w).receipt(view.receipt(), view.stored()))@template.part.block(block)@endfor
@if(view.stored())<div class="actions"><a class="button primary" href="/?lang=${w.language().code()}">${w.say("web.tab.today")}</a></div>
@else<form class="decision" id="store">@template.register.name(view.visitor(), w)<button class="primary">${w.say("register.store")}</button></form>@endif
</section>
@if(!view.stored())@template.web.reading(view.read().files(), view.read().types(), w, false)@endif
