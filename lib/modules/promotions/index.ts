export { saveVoucher } from './services/save-voucher'
