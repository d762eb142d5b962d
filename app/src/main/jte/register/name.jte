@param org.soilcheck.app.web.Visitor visitor
@param org.soilcheck.rules.finding.Wording w
@if(visitor.user() == null)<label><span>${w.say("register.your-name")}</span><input name="by" required autocomplete="name"></label>@endif
