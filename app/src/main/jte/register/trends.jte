@param org.soilcheck.app.web.RegisterPages.TrendPage view
!{var frame = view.frame();}
@template.web.frame(frame = frame, title = frame.say("web.tab.trends"), content = @`
<h1>${frame.say("plot.trend")}</h1><p class="lead">${frame.say("register.trends-lead")}</p>
<div class="actions">@for(var by : org.soilcheck.register.model.Trend.By.values())<a class="button ${by == view.by() ? "primary" : ""}" aria-current="${by == view.by() ? "true" : null}" href="${frame.to("/register/trends?by=" + by.code())}">${frame.say("register.by." + by.code())}</a>@endfor</div>
@if(view.trends().isEmpty())<p>${frame.say("register.no-trends")}</p>@endif
<div class="split">@for(var trend : view.trends())
<section class="card record"><h2>${trend.name().isEmpty() ? frame.say("register.unnamed") : trend.name()}</h2>
@template.part.drawing(org.soilcheck.app.report.plot.TrendPlot.of(trend, frame.wording()))
</section>
@endfor</div>
`)
