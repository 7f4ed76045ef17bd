export { SettingsFrame as default } from '../../../../features/settings/settings-frame.tsx';
