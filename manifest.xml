<?xml version="1.0" encoding="UTF-8"?>
<!-- Generated from src/ribbon by scripts/build.js. -->
<OfficeApp xmlns="http://schemas.microsoft.com/office/appforoffice/1.1" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xmlns:bt="http://schemas.microsoft.com/office/officeappbasictypes/1.0" xsi:type="TaskPaneApp">
  <Id>8c2773ac-b37d-4821-9224-21a53c9e6c25</Id>
  <Version>1.0.1.0</Version>
  <ProviderName>The DocumentFixer contributors</ProviderName>
  <DefaultLocale>en-US</DefaultLocale>
  <DisplayName DefaultValue="DocumentFixer"/>
  <Description DefaultValue="Tidies blank lines, spaces and typography, highlights tagged text, explains terms and styles keywords, with a preview of every change."/>
  <IconUrl DefaultValue="https://localhost:3000/assets/logo-32.png"/>
  <HighResolutionIconUrl DefaultValue="https://localhost:3000/assets/logo-64.png"/>
  <SupportUrl DefaultValue="https://localhost:3000/support.html"/>
  <Hosts>
    <Host Name="Document"/>
  </Hosts>
  <Requirements>
    <Sets>
      <Set Name="WordApi" MinVersion="1.3"/>
    </Sets>
  </Requirements>
  <DefaultSettings>
    <SourceLocation DefaultValue="https://localhost:3000/taskpane.html"/>
  </DefaultSettings>
  <Permissions>ReadWriteDocument</Permissions>
  <VersionOverrides xmlns="http://schemas.microsoft.com/office/taskpaneappversionoverrides" xsi:type="VersionOverridesV1_0">
    <Requirements>
      <bt:Sets>
        <bt:Set Name="SharedRuntime" MinVersion="1.1"/>
      </bt:Sets>
    </Requirements>
    <Hosts>
      <Host xsi:type="Document">
        <Runtimes>
          <Runtime resid="page" lifetime="long"/>
        </Runtimes>
        <DesktopFormFactor>
          <FunctionFile resid="page"/>
          <ExtensionPoint xsi:type="PrimaryCommandSurface">
            <OfficeTab id="TabHome">
              <Group id="DocumentFixer.group.fix">
                <Label resid="group.fix"/>
                <Icon>
                  <bt:Image size="16" resid="logo.16"/>
                  <bt:Image size="32" resid="logo.32"/>
                  <bt:Image size="80" resid="logo.80"/>
                </Icon>
                <Control xsi:type="Button" id="DocumentFixer.showPane">
                  <Label resid="showPane.label"/>
                  <Supertip>
                    <Title resid="showPane.label"/>
                    <Description resid="showPane.tip"/>
                  </Supertip>
                  <Icon>
                    <bt:Image size="16" resid="logo.16"/>
                    <bt:Image size="32" resid="logo.32"/>
                    <bt:Image size="80" resid="logo.80"/>
                  </Icon>
                  <Action xsi:type="ShowTaskpane">
                    <SourceLocation resid="page"/>
                  </Action>
                </Control>
                <Control xsi:type="Button" id="DocumentFixer.runBlankLines">
                  <Label resid="runBlankLines.label"/>
                  <Supertip>
                    <Title resid="runBlankLines.label"/>
                    <Description resid="runBlankLines.tip"/>
                  </Supertip>
                  <Icon>
                    <bt:Image size="16" resid="blank-lines.16"/>
                    <bt:Image size="32" resid="blank-lines.32"/>
                    <bt:Image size="80" resid="blank-lines.80"/>
                  </Icon>
                  <Action xsi:type="ExecuteFunction">
                    <FunctionName>runBlankLines</FunctionName>
                  </Action>
                </Control>
                <Control xsi:type="Button" id="DocumentFixer.runTags">
                  <Label resid="runTags.label"/>
                  <Supertip>
                    <Title resid="runTags.label"/>
                    <Description resid="runTags.tip"/>
                  </Supertip>
                  <Icon>
                    <bt:Image size="16" resid="tags.16"/>
                    <bt:Image size="32" resid="tags.32"/>
                    <bt:Image size="80" resid="tags.80"/>
                  </Icon>
                  <Action xsi:type="ExecuteFunction">
                    <FunctionName>runTags</FunctionName>
                  </Action>
                </Control>
                <Control xsi:type="Button" id="DocumentFixer.runTerms">
                  <Label resid="runTerms.label"/>
                  <Supertip>
                    <Title resid="runTerms.label"/>
                    <Description resid="runTerms.tip"/>
                  </Supertip>
                  <Icon>
                    <bt:Image size="16" resid="terms.16"/>
                    <bt:Image size="32" resid="terms.32"/>
                    <bt:Image size="80" resid="terms.80"/>
                  </Icon>
                  <Action xsi:type="ExecuteFunction">
                    <FunctionName>runTerms</FunctionName>
                  </Action>
                </Control>
                <Control xsi:type="Button" id="DocumentFixer.runKeywords">
                  <Label resid="runKeywords.label"/>
                  <Supertip>
                    <Title resid="runKeywords.label"/>
                    <Description resid="runKeywords.tip"/>
                  </Supertip>
                  <Icon>
                    <bt:Image size="16" resid="keywords.16"/>
                    <bt:Image size="32" resid="keywords.32"/>
                    <bt:Image size="80" resid="keywords.80"/>
                  </Icon>
                  <Action xsi:type="ExecuteFunction">
                    <FunctionName>runKeywords</FunctionName>
                  </Action>
                </Control>
                <Control xsi:type="Button" id="DocumentFixer.repeatLastRun">
                  <Label resid="repeatLastRun.label"/>
                  <Supertip>
                    <Title resid="repeatLastRun.label"/>
                    <Description resid="repeatLastRun.tip"/>
                  </Supertip>
                  <Icon>
                    <bt:Image size="16" resid="repeat.16"/>
                    <bt:Image size="32" resid="repeat.32"/>
                    <bt:Image size="80" resid="repeat.80"/>
                  </Icon>
                  <Action xsi:type="ExecuteFunction">
                    <FunctionName>repeatLastRun</FunctionName>
                  </Action>
                </Control>
              </Group>
            </OfficeTab>
          </ExtensionPoint>
        </DesktopFormFactor>
      </Host>
    </Hosts>
    <Resources>
      <bt:Images>
        <bt:Image id="logo.16" DefaultValue="https://localhost:3000/assets/logo-16.png"/>
        <bt:Image id="logo.32" DefaultValue="https://localhost:3000/assets/logo-32.png"/>
        <bt:Image id="logo.80" DefaultValue="https://localhost:3000/assets/logo-80.png"/>
        <bt:Image id="blank-lines.16" DefaultValue="https://localhost:3000/assets/blank-lines-16.png"/>
        <bt:Image id="blank-lines.32" DefaultValue="https://localhost:3000/assets/blank-lines-32.png"/>
        <bt:Image id="blank-lines.80" DefaultValue="https://localhost:3000/assets/blank-lines-80.png"/>
        <bt:Image id="tags.16" DefaultValue="https://localhost:3000/assets/tags-16.png"/>
        <bt:Image id="tags.32" DefaultValue="https://localhost:3000/assets/tags-32.png"/>
        <bt:Image id="tags.80" DefaultValue="https://localhost:3000/assets/tags-80.png"/>
        <bt:Image id="terms.16" DefaultValue="https://localhost:3000/assets/terms-16.png"/>
        <bt:Image id="terms.32" DefaultValue="https://localhost:3000/assets/terms-32.png"/>
        <bt:Image id="terms.80" DefaultValue="https://localhost:3000/assets/terms-80.png"/>
        <bt:Image id="keywords.16" DefaultValue="https://localhost:3000/assets/keywords-16.png"/>
        <bt:Image id="keywords.32" DefaultValue="https://localhost:3000/assets/keywords-32.png"/>
        <bt:Image id="keywords.80" DefaultValue="https://localhost:3000/assets/keywords-80.png"/>
        <bt:Image id="repeat.16" DefaultValue="https://localhost:3000/assets/repeat-16.png"/>
        <bt:Image id="repeat.32" DefaultValue="https://localhost:3000/assets/repeat-32.png"/>
        <bt:Image id="repeat.80" DefaultValue="https://localhost:3000/assets/repeat-80.png"/>
      </bt:Images>
      <bt:Urls>
        <bt:Url id="page" DefaultValue="https://localhost:3000/taskpane.html"/>
      </bt:Urls>
      <bt:ShortStrings>
        <bt:String id="group.fix" DefaultValue="DocumentFixer"/>
        <bt:String id="showPane.label" DefaultValue="Open pane"/>
        <bt:String id="runBlankLines.label" DefaultValue="Remove blank lines"/>
        <bt:String id="runTags.label" DefaultValue="Highlight tags"/>
        <bt:String id="runTerms.label" DefaultValue="Term tooltips"/>
        <bt:String id="runKeywords.label" DefaultValue="Style keywords"/>
        <bt:String id="repeatLastRun.label" DefaultValue="Repeat last run"/>
      </bt:ShortStrings>
      <bt:LongStrings>
        <bt:String id="showPane.tip" DefaultValue="Choose what to fix, preview the changes and apply them."/>
        <bt:String id="runBlankLines.tip" DefaultValue="Remove excess empty paragraphs and line breaks, with the options saved in the pane."/>
        <bt:String id="runTags.tip" DefaultValue="Highlight the text between your tags and delete the tags, with the options saved in the pane."/>
        <bt:String id="runTerms.tip" DefaultValue="Show the glossary's definitions on each use of a term, with the options saved in the pane."/>
        <bt:String id="runKeywords.tip" DefaultValue="Style each word on your keyword list, with the options saved in the pane."/>
        <bt:String id="repeatLastRun.tip" DefaultValue="Run the same operations again, with the same options."/>
      </bt:LongStrings>
    </Resources>
  </VersionOverrides>
  <ExtendedOverrides Url="https://localhost:3000/shortcuts.json"/>
</OfficeApp>
