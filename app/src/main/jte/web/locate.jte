@param org.soilcheck.app.web.LocatePage view
!{var frame = view.frame(); var w = frame.wording(); var typed = view.typed();}
@template.web.frame(frame = frame, title = frame.say("locate.title"), content = @`
<h1>${w.say("locate.title")}</h1><p class="lead">${w.say("locate.lead")}</p>
<form class="card" action="/locate"><input type="hidden" name="lang" value="${frame.lang()}"><div class="fields wide">
<label><span>${w.say("field.lot")}</span><input name="lot" value="${typed.id()}"></label>
<label><span>${w.say("field.chainageFrom")} *</span><input name="from" value="${typed.from()}" required placeholder="Km 12+300"></label>
<label><span>${w.say("field.chainageTo")} *</span><input name="to" value="${typed.to()}" required placeholder="Km 12+500"></label>
<label><span>${w.say("locate.width")} <i>m</i> *</span><input name="width" inputmode="decimal" value="${typed.width()}" required></label>
<label><span>${w.say("field.side")}</span><select name="side"><option value="">${w.say("locate.side.both")}</option>
@for(String side : java.util.List.of("left", "right"))<option value="${side}" selected="${side.equals(typed.side())}">${w.say("locate.side." + side)}</option>@endfor
</select></label>
<label><span>${w.say("locate.count")} *</span><input name="count" type="number" min="1" max="${org.soilcheck.app.report.positions.Positions.MOST}" value="${typed.count()}" required></label>
<label><span>${w.say("locate.seed")}</span><input name="seed" type="number" required min="0" max="${org.soilcheck.app.report.positions.Positions.LAST_SEED}" value="${view.seed()}"></label>
</div>
@if(view.error() != null)<p class="error" role="alert">${view.error()}</p>@endif
<div class="actions"><button class="primary">${w.say("locate.ask")}</button>
@if(view.positions() != null)<a class="button" target="_blank" href="${view.printAddress()}">${w.say("locate.print")}</a>@endif</div></form>
@if(view.positions() != null)<section class="card">@template.part.positions(view.positions(), false)</section>@endif
`)
